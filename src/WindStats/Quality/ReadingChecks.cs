using WindStats.Records;

namespace WindStats.Quality;

/// <summary>Faults in how speeds were recorded: a floor, a comb, a change of resolution and a wrong unit.</summary>
internal static class ReadingChecks
{
    private const int Stretch = 300;

    /// <summary>Steps finer than this many m/s do no harm, whatever their pattern.</summary>
    private const double Fine = 0.05;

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
        if (Comb(table) is { } width)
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
        foreach (var change in ResolutionChanges(rows))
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

    /// <summary>The spacing of the teeth, where many places on the grid of readings are all but empty.</summary>
    private static double? Comb(SpeedTable table)
    {
        int first = Math.Max(0, table.ClassAt(0.05)),
            last = table.ClassAt(0.97);
        if (last - first < 5)
            return null;
        double step = Enumerable.Range(first, last - first).Min(i => table.Speeds[i + 1] - table.Speeds[i]);
        double[] places = [.. table.Speeds[first..(last + 1)].Select(speed => (speed - table.Speeds[first]) / step)];
        if (step < 2.1 * Fine || places.Any(place => Math.Abs(place - Math.Round(place)) > 0.1))
            return null;

        double[] counts = new double[(int)Math.Round(places[^1]) + 1];
        for (int i = 0; i < places.Length; i++)
            counts[(int)Math.Round(places[i])] += table.Counts[first + i];
        int holes = Enumerable
            .Range(1, counts.Length - 2)
            .Count(i =>
                Math.Min(counts[Math.Max(0, i - 2)..i].Max(), counts[(i + 1)..Math.Min(counts.Length, i + 3)].Max())
                    is >= 20
                        and var beside
                && counts[i] < 0.3 * beside
            );
        if (holes < Math.Max(3, 0.15 * counts.Length))
            return null;
        double spacing = step * (counts.Length - 1) / (counts.Length - 1 - holes);
        var unit = new[] { Unit.Knots, Unit.MilesPerHour, Unit.MetersPerSecond }
            .Select(unit => unit.Read(1))
            .MinBy(one => Math.Abs(one - spacing));
        return Math.Round(Math.Abs(unit - spacing) < 0.1 * spacing ? unit : spacing, 4);
    }

    /// <summary>Where the step between readings changes by much, and stays so for two stretches on either side.</summary>
    private static IEnumerable<WindFinding> ResolutionChanges(RowBuffer rows)
    {
        var steps = Enumerable
            .Range(0, rows.Length / Stretch)
            .Select(i => (Row: i * Stretch, Table: SpeedTable.Of(rows.Speeds.Slice(i * Stretch, Stretch))))
            .Where(stretch => stretch.Table.Length >= 4)
            .Select(stretch =>
                (
                    stretch.Row,
                    Step: Math.Max(
                        Fine,
                        stretch
                            .Table.Speeds.Zip(stretch.Table.Speeds.Skip(1), (a, b) => b - a)
                            .Order()
                            .ElementAt(stretch.Table.Length / 8)
                    )
                )
            )
            .ToList();
        double? current = null;
        for (int i = 1; i < steps.Count; i++)
        {
            double step = steps[i].Step;
            if (Differ(step, steps[i - 1].Step, 1.25))
                continue;
            if (current is { } before && Differ(step, before, 1.75) && Math.Max(step, before) > 0.15)
            {
                var (from, to) = (rows[Math.Max(0, steps[i - 1].Row - Stretch)].Ticks, rows[steps[i].Row].Ticks);
                yield return new(
                    FindingKind.ResolutionChange,
                    rows.Length - steps[i - 1].Row,
                    from,
                    to,
                    $"The step between readings changes from {Name(before)} to {Name(step)} m/s about here, "
                        + $"which often marks a new instrument. "
                        + $"Fit the periods apart, or give -BinWidth {Math.Max(step, before):0.####}."
                )
                {
                    Value = Math.Max(step, before),
                };
            }
            current = step;
        }

        static bool Differ(double a, double b, double ratio) => Math.Max(a, b) > ratio * Math.Min(a, b);

        static string Name(double step) => step > Fine ? Prose.Of($"{step:0.##}") : Prose.Of($"under {Fine}");
    }
}
