using System.Globalization;
using WindStats.Records;

namespace WindStats.Files;

/// <summary>Makes records from the loosely typed values of Import-Csv, a database or a REST call.</summary>
/// <param name="unit">The unit of speeds, gusts and deviations.</param>
/// <param name="order">The order of dates such as 01/02/2020; null to work it out from all of them.</param>
internal sealed class PropertyReader(Unit unit, DateOrder? order = null)
{
    private readonly ValueReader _speeds = new(new(0, "", Quantity.Speed), unit, []);
    private readonly ValueReader _directions = new(new(0, "", Quantity.Direction), Unit.Degrees, []);
    private readonly ValueReader _temperatures = new(new(0, "", Quantity.Temperature), Unit.Celsius, []);
    private readonly ValueReader _pressures = new(new(0, "", Quantity.Pressure), Unit.Hectopascals, []);
    private readonly List<(WindRecord Record, TimeStamp Stamp)> _waiting = [];
    private RowProblem _badTimes,
        _badDirections,
        _tooFast;

    /// <summary>The objects seen so far.</summary>
    public long Count { get; private set; }

    public long Missing { get; private set; }

    /// <summary>The record; null where the speed is missing, or where the record must wait for the order of dates.</summary>
    public WindRecord? Read(object? speed, Func<string, object?>? property = null)
    {
        Count++;
        double value = Number(speed, _speeds);
        if (speed is double or float ? !(double.IsFinite(value) && value >= 0) : value < 0)
        {
            throw new WindStatsException(
                Fault.InvalidSpeed,
                $"Input {Count:N0} has the speed {Prose.Quote(Prose.Of($"{speed}"))}. A speed is a number of 0 or more. "
                    + $"Remove such values, or leave them blank or $null to mark them as missing."
            );
        }
        if (double.IsNaN(value))
        {
            Missing++;
            return null;
        }
        if (value > Row.HighestSpeed)
            _tooFast.Append(new(1, Count, Prose.Of($"{speed}")), 0);
        if (property is null)
            return new(new(0, value + 0.0), null, null);

        object? angle = property("Direction");
        double direction = Number(angle, _directions);
        if (direction == NumberText.Unreadable)
            _badDirections.Append(new(1, Count, Prose.Quote(Prose.Of($"{angle}"))), 0);
        var (ticks, stamp) = Time(property("Time"));
        var row = new Row(ticks, value + 0.0, Row.Bearing(direction, value))
        {
            Gust = Optional("Gust", _speeds, 0),
            Deviation = Optional("SpeedDeviation", _speeds, 0),
            Temperature = Optional("Temperature", _temperatures, -300),
            Pressure = Optional("Pressure", _pressures, 0),
        };
        var record = new WindRecord(row, Text("Station"), Row.Known(Optional("Height", _pressures, 0)), Text("Source"));
        if (!stamp.NeedsOrder && _waiting.Count == 0)
            return record;
        _waiting.Add((record, stamp));
        return null;

        double Optional(string name, ValueReader reader, double lowest) =>
            Number(property(name), reader) is var number && number >= lowest && double.IsFinite(number) ? number : double.NaN;

        string? Text(string name) => Prose.Of($"{property(name)}") is { Length: > 0 } text ? text : null;
    }

    /// <summary>The records that waited. Where their order stays open, they fail or, if times are optional, go without.</summary>
    public IEnumerable<WindRecord> Finish(bool timesAreOptional, Feedback feedback)
    {
        if (Missing > 0 && Missing < Count)
            feedback.Warn($"Left out {Prose.Count(Missing, "input")} whose speed is missing.");
        if (_tooFast.Count > 0)
            feedback.Warn(
                $"Kept {Prose.Count(_tooFast.Count, "speed")} above {Row.HighestSpeed} m/s, such as {_tooFast.Example}. "
                    + $"Remove them if they are codes for missing, or convert them if they are in another unit."
            );
        if (_badDirections.Count > 0)
            feedback.Warn(
                $"Kept the speed but not the direction of {Prose.Count(_badDirections.Count, "input")}. "
                    + $"The first is {_badDirections.Example}."
            );
        DateOrder? chosen = null;
        try
        {
            chosen = order ?? DateOrderChoice.Of(_waiting.Select(pair => (pair.Stamp, 0L))).Order;
        }
        catch (WindStatsException) when (timesAreOptional)
        {
            feedback.Warn(
                "The times were left out, because either the day or the month could come first. "
                    + "Pipe through ConvertTo-WindRecord -DateOrder to keep them."
            );
        }

        List<WindRecord> records =
        [
            .. _waiting.Select(pair =>
                pair.Stamp.NeedsOrder && chosen is { } known
                    ? pair.Record with
                    {
                        Time = Row.TimeOf(Checked(pair.Stamp.TicksIn(known), "a date in another order")),
                    }
                    : pair.Record
            ),
        ];
        if (_badTimes.Count > 0)
            feedback.Warn(
                $"Kept the speed but not the time of {Prose.Count(_badTimes.Count, "input")}. "
                    + $"The first is {_badTimes.Example}. Convert times to [datetime] first."
            );
        return records;
    }

    /// <summary>The given unit, else the one in the property's name, as in wind_kph, else m/s.</summary>
    public static Unit UnitOf(SpeedUnit? given, string? property) =>
        given is { } unit ? Unit.Of(unit) : ColumnNames.Describe(0, "speed", $"speed {property}").Unit ?? Unit.MetersPerSecond;

    /// <summary>A time as records hold it. A local time carries the machine's offset, so it becomes UTC.</summary>
    public static DateTime Neutral(DateTime time) => new((time.Kind == DateTimeKind.Local ? time.ToUniversalTime() : time).Ticks);

    private static double Number(object? value, ValueReader reader) =>
        value switch
        {
            null or DBNull => double.NaN,
            string text => reader.Read(text),
            float single => reader.Read(single.ToString(CultureInfo.InvariantCulture)),
            IConvertible number when number.GetTypeCode() is >= TypeCode.SByte and <= TypeCode.Decimal => reader.Unit.Read(
                number.ToDouble(CultureInfo.InvariantCulture)
            ),
            _ => NumberText.Unreadable,
        };

    private (long Ticks, TimeStamp Waiting) Time(object? value)
    {
        if (value is DateTime or DateTimeOffset or DateOnly)
        {
            var time = value switch
            {
                DateTimeOffset offset => offset.UtcDateTime,
                DateOnly date => date.ToDateTime(default),
                _ => Neutral((DateTime)value),
            };
            return (Checked(time.Year is >= 1000 and <= 9000 ? time.Ticks : 0, Prose.Of($"{time}")), default);
        }
        string text = Prose.Of($"{value}");
        var stamp = TimeStamp.Parse(text);
        return NumberText.IsMissing(text) ? default
            : stamp.NeedsOrder ? (0, stamp)
            : (Checked(stamp.TicksIn(default), Prose.Quote(text)), default);
    }

    private long Checked(long ticks, string example)
    {
        if (ticks == 0)
            _badTimes.Append(new(1, Count, example), 0);
        return ticks;
    }
}
