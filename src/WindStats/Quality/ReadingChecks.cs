using WindStats.Records;

namespace WindStats.Quality;

/// <summary>Faults in how speeds were recorded: a floor, a comb, a change of resolution and a wrong unit.</summary>
internal static class ReadingChecks
{
    /// <summary>Steps finer than this many m/s do no harm, whatever their pattern.</summary>
    public const double Fine = 0.05;

    public static IEnumerable<WindFinding> Of(RowBuffer rows, SpeedTable table)
    {
        var (start, end) = (rows[0].Ticks, rows[rows.Length - 1].Ticks);
        if (Floor(table) is var (speed, count))
        {
            yield return new(
                FindingKind.SensorFloor,
                (long)count,
                start,
                end,
                $"{count / table.Total:0.#%} of the records read exactly {speed:0.###} m/s, "
                    + $"which is a cup at rest showing its offset. "
                    + $"Count them as calm with -CalmThreshold {Math.Ceiling((speed * 1000) - 1e-6) / 1000}."
            )
            {
                Value = speed,
            };
        }
        if (RoundingComb.Spacing(table) is { } width)
        {
            yield return new(
                FindingKind.RoundingComb,
                rows.Length,
                start,
                end,
                $"Some readings are far rarer than their neighbours, "
                    + $"as when whole knots are converted and rounded again. Fit with -BinWidth {width:0.####}."
            )
            {
                Value = width,
            };
        }
        foreach (var change in ResolutionChanges.In(rows))
            yield return change;

        // A few stormy days can average 15 m/s, but hardly any site does so for a month.
        double mean = table.Mean(speed => speed);
        bool isLong = rows.Ticks.IsEmpty ? rows.Length >= 500 : end - start >= 28 * TimeSpan.TicksPerDay && rows.Length >= 100;
        if (mean > (isLong ? 12 : 22))
        {
            yield return new(
                FindingKind.SuspectUnit,
                rows.Length,
                start,
                end,
                $"A mean of {mean:0.#} m/s is more than almost any site has. "
                    + $"As knots it would be {Unit.Knots.Read(mean):0.#} m/s, "
                    + $"and as km/h {Unit.KilometersPerHour.Read(mean):0.#}. Check Import-WindRecord -Unit."
            )
            {
                Value = mean,
            };
        }
    }

    /// <summary>One of the lowest readings, far commoner than those just above it.</summary>
    public static (double Speed, double Count)? Floor(SpeedTable table)
    {
        double below = 0;
        for (int i = 0; i + 5 < table.Length && table.Speeds[i] <= 1.2 && below < 0.02 * table.Total; below += table.Counts[i++])
        {
            if (
                table.Counts[i] >= Math.Max(10, 0.005 * table.Total)
                && table.Counts[i] > Math.Max(4 * table.Counts[(i + 1)..(i + 6)].Max(), 4 * below)
            )
                return (table.Speeds[i], table.Counts[i]);
        }
        return null;
    }
}
