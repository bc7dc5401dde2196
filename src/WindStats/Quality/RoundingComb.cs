using WindStats.Records;

namespace WindStats.Quality;

/// <summary>Readings that were rounded twice, so that some values are common and those between them rare.</summary>
internal static class RoundingComb
{
    /// <summary>The spacing of the teeth, where many places on the grid of readings are all but empty.</summary>
    public static double? Spacing(SpeedTable table)
    {
        int first = Math.Max(0, table.ClassAt(0.05)),
            last = table.ClassAt(0.97);
        if (last - first < 5)
            return null;
        double step = Enumerable.Range(first, last - first).Min(i => table.Speeds[i + 1] - table.Speeds[i]);
        double[] places = [.. table.Speeds[first..(last + 1)].Select(speed => (speed - table.Speeds[first]) / step)];
        if (step < 2.1 * ReadingChecks.Fine || places.Any(place => Math.Abs(place - Math.Round(place)) > 0.1))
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
}
