using CsvHelper;
using WindStats.Records;

namespace WindStats.Files;

/// <summary>Reads the station, height and sensor of successive rows. A name is decoded only where its cell changes.</summary>
internal sealed class RowLabels(ReadingPlan plan)
{
    private byte[][]? _stationCells;
    private string? _station = plan.Station;
    private byte[] _sensorCell = [];
    private string? _sensor;

    /// <summary>The label of a row's record at one level.</summary>
    public SiteLabel Of(CsvReader row, HeightColumns level)
    {
        if (plan.StationKey is { } key && (_stationCells is null || !key.Matches(row, _stationCells)))
        {
            _stationCells = key.CellsOf(row);
            _station = _stationCells is [var only] ? plan.StationName(only) : plan.StationName(_stationCells);
        }
        if (plan.SensorColumn is { } column && !row.GetSpan(column.Index).SequenceEqual(_sensorCell))
        {
            _sensorCell = row.GetSpan(column.Index).ToArray();
            _sensor = plan.StationName(_sensorCell);
        }
        double ownHeight = plan.Heights?.Read(row) ?? double.NaN;
        return new(_station, ownHeight > 0 ? ownHeight : level.Height, Sensor: level.Sensor ?? _sensor);
    }
}
