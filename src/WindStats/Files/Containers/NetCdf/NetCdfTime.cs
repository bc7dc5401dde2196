using System.Globalization;
using System.Text.RegularExpressions;

namespace WindStats.Files;

/// <summary>The time axis of a NetCDF file: counts of "units since date" (CF Conventions, section 4.4).</summary>
/// <param name="Variable">Where the counts are.</param>
/// <param name="Dimension">The dimension that they run along.</param>
internal sealed record NetCdfTime(NetCdfVariable Variable, string Dimension)
{
    private const string Date = @"(?<year>[0-9]{1,4})-(?<month>[0-9]{1,2})-(?<day>[0-9]{1,2})";
    private const string Clock = @"(?<hour>[0-9]{1,2})(:(?<minute>[0-9]{1,2})(:(?<second>[0-9]{1,2}(\.[0-9]*)?))?)?";
    private const string Zone = @"(z|utc|gmt)? ?((?<sign>[+-]?)(?<zoneHour>[0-9]{1,2})(:?(?<zoneMinute>[0-9]{2}))?)?";

    private static readonly TextPattern Since = new(@"^\w+ +since ");
    private static readonly TextPattern Units = new($@"^(?<unit>\w+) +since +{Date}([ t_]+{Clock})? *{Zone}$");
    private static readonly DateTime GregorianReform = new(1582, 10, 15);

    public long Length => Variable.LengthOf(Dimension);

    private string Calendar => Variable.Attributes.Text("calendar").ToLowerInvariant();

    /// <summary>The time for which a value holds, rather than that of the forecast which gave it.</summary>
    public static NetCdfTime In(NetCdfFile file, string[]? named)
    {
        var times = file.Variables.FindAll(variable => Since.IsIn(variable.Units) && variable.Shape.Length > 0);
        if (times.Count == 0)
            throw new WindStatsException(
                Fault.WrongFormat,
                "The file's root group has no time axis, with units such as 'hours since 1900-01-01'. "
                    + "Download a time series, or export one as CSV."
            );
        var chosen = times
            .OrderByDescending(variable => named?.Contains(variable.Name, StringComparer.OrdinalIgnoreCase) is true)
            .ThenByDescending(variable => variable.Name == "valid_time")
            .ThenByDescending(variable => variable.StandardName == "time" || variable.Name == "time")
            .ThenBy(variable => variable.Shape.Length)
            .ThenByDescending(variable => variable.Dimensions.Contains(variable.Name))
            .First();
        if (chosen.Shape.Count(length => length > 1) > 1)
            throw new WindStatsException(
                Fault.WrongFormat,
                $"The times in {Prose.Quote(chosen.Name)} run along several dimensions ({Prose.List(chosen.Dimensions)}). "
                    + $"Cut the file down to one series first."
            );
        return new(chosen, chosen.Dimensions.MaxBy(chosen.LengthOf)!);
    }

    /// <summary>In UTC; null where a time is missing.</summary>
    public DateTime?[] Read()
    {
        if (Calendar is not ("" or "standard" or "gregorian" or "proleptic_gregorian"))
            throw Unreadable(
                $"The calendar {Prose.Quote(Calendar)} is not the Gregorian one, so its dates are not real ones. "
                    + "Convert the file to the standard calendar first."
            );
        var units = Units.Match(Variable.Units);
        if (!units.Success || SecondsIn(units.Groups["unit"].Value) is not { } seconds)
            throw Unreadable(
                $"Cannot count time in {Prose.Quote(Variable.Units)}. "
                    + "Convert it to seconds, minutes, hours or days since a date such as 1970-01-01."
            );
        double origin = OriginSeconds(units);

        // A fraction of a day or an hour is seldom exact.
        int digits = seconds > 1 ? 0 : 3;
        return Array.ConvertAll(Variable.ReadAll(), count => At(origin, Math.Round(count * seconds, digits)));
    }

    private static WindStatsException Unreadable(string message) => new(Fault.UnreadableTime, message);

    private static double? SecondsIn(string unit) =>
        unit.ToLowerInvariant() switch
        {
            "days" or "day" or "d" => 86_400,
            "hours" or "hour" or "hrs" or "hr" or "h" => 3600,
            "minutes" or "minute" or "mins" or "min" => 60,
            "seconds" or "second" or "secs" or "sec" or "s" => 1,
            "milliseconds" or "ms" => 1e-3,
            "microseconds" or "us" => 1e-6,
            "nanoseconds" or "ns" => 1e-9,
            _ => null,
        };

    private DateTime? At(double origin, double seconds)
    {
        if (double.IsNaN(seconds))
            return null;
        double milliseconds = Math.Round((origin + seconds) * 1000);
        double ticks = milliseconds * TimeSpan.TicksPerMillisecond;
        if (ticks < GregorianReform.Ticks || ticks >= DateTime.MaxValue.Ticks)
            throw Unreadable(
                $"{Prose.Quote(Variable.Name)} has a time before 1582 or after 9999. "
                    + $"Check its units, {Prose.Quote(Variable.Units)}."
            );
        return new DateTime((long)milliseconds * TimeSpan.TicksPerMillisecond);
    }

    /// <summary>Since 0001-01-01 UTC. Before the reform, the standard calendar is the Julian one.</summary>
    private double OriginSeconds(Match units)
    {
        var (year, month, day) = ((int)Part("year"), (int)Part("month"), (int)Part("day"));
        bool exists = year >= 1 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        if (!exists)
            throw Unreadable($"The date in {Prose.Quote(Variable.Units)} does not exist. Correct the units of the time.");
        var date = new DateTime(year, month, day);
        bool isJulian = date < GregorianReform && Calendar != "proleptic_gregorian";

        // The Julian calendar began two days earlier, and has a leap day in the century years that the Gregorian leaves out.
        int centuries = (month > 2 ? year : year - 1) / 100;
        int julianDays = isJulian ? centuries - (centuries / 4) - 2 : 0;
        double days = (date - DateTime.MinValue).TotalDays + julianDays;
        double zoneMinutes = ((Part("zoneHour") * 60) + Part("zoneMinute")) * (units.Groups["sign"].Value == "-" ? -1 : 1);
        return (days * 86_400) + (Part("hour") * 3600) + ((Part("minute") - zoneMinutes) * 60) + Part("second");

        double Part(string name) =>
            units.Groups[name].Success ? double.Parse(units.Groups[name].ValueSpan, CultureInfo.InvariantCulture) : 0;
    }
}
