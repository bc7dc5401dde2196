using CsvHelper;
using WindStats.Records;

namespace WindStats.Files;

/// <summary>Writes the cells that follow each exported record. A column is there only if some station has a use for it.</summary>
internal sealed class ProvenanceWriter
{
    private readonly Dictionary<SiteLabel, StationCells> _stations;

    public ProvenanceWriter(List<WindSeries> stations, Feedback feedback)
    {
        _stations = stations.ToDictionary(series => series.Label, series => new StationCells(series, feedback));
        Header = [.. ProvenanceCells.Names.Where(name => _stations.Values.Any(station => station.Cell(name).Length > 0))];
    }

    public string[] Header { get; }

    public void Write(CsvWriter csv, WindRecord record)
    {
        if (Header.Length == 0)
            return;
        var station = _stations[record.Label];
        foreach (string name in Header)
            csv.WriteField(station.Cell(name).AsSpan());
        station.Row++;
    }

    private sealed class StationCells
    {
        private readonly Dictionary<string, string> _inEveryRow;
        private readonly Dictionary<string, string[]> _inFirstRows = [];

        public StationCells(WindSeries series, Feedback feedback)
        {
            _inEveryRow = ProvenanceCells.Facts.ToDictionary(name => name, name => ProvenanceCells.Cell(series.Provenance, name));
            if (series.Provenance.Picks is null || series.Watch is not { } watch)
                return;
            var stamps = watch.Stamps();
            var gusts = watch.GustStamps();
            _inFirstRows[ProvenanceCells.SelectedRows] = [Prose.Of($"{series.Length}")];
            _inFirstRows[ProvenanceCells.WatchedRuns] = [Prose.Of($"{stamps.Runs.Count + gusts.Runs.Count}")];
            _inFirstRows[ProvenanceCells.Watched] = RunText.Cells(stamps);
            _inFirstRows[ProvenanceCells.WatchedGusts] = RunText.Cells(gusts);
            if (_inFirstRows.Values.All(cells => cells.Length <= series.Length))
                return;
            _inFirstRows.Clear();
            feedback
                .About(series.Label.ToString())
                .Warn(
                    "The selection has too few rows to hold the times of the record that it came from, so the file gives "
                        + "no figures a year. Export the whole record, and select after importing it."
                );
        }

        /// <summary>How many of the station's rows have been written.</summary>
        public int Row { get; set; }

        public string Cell(string name)
        {
            if (_inEveryRow.TryGetValue(name, out string? fact))
                return fact;
            return _inFirstRows.TryGetValue(name, out string[]? cells) && Row < cells.Length ? cells[Row] : "";
        }
    }
}
