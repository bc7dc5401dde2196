namespace WindStats.Mast;

/// <summary>A vane, known by the cups that were given its directions.</summary>
internal sealed class Vane(List<Cup> cups)
{
    /// <summary>The cups that carry it, the highest first.</summary>
    public IReadOnlyList<Cup> Cups => cups;

    /// <summary>The cup whose label its findings get.</summary>
    public Cup Cup => cups[0];

    /// <summary>Cups that never differ in their directions have one vane.</summary>
    public static List<Vane> In(MastTable mast)
    {
        List<List<Cup>> groups = [];
        foreach (var cup in mast.Cups.Where(cup => !cup.Series.Rows.Directions.IsEmpty).OrderByDescending(cup => cup.Height))
        {
            if (groups.Find(group => Agree(group[0], cup)) is { } own)
                own.Add(cup);
            else
                groups.Add([cup]);
        }
        return groups.ConvertAll(group => new Vane(group));
    }

    /// <summary>A cup that reads a calm or nothing has no direction, so any of the cups may give it.</summary>
    public double Direction(int step)
    {
        foreach (var cup in cups)
        {
            if (!double.IsNaN(cup.Direction(step)))
                return cup.Direction(step);
        }
        return double.NaN;
    }

    /// <summary>The wind that turns it, by the fastest of its cups, since ice may have stopped another; 0 without any.</summary>
    public double Speed(int step)
    {
        double fastest = 0;
        foreach (var cup in cups)
            fastest = double.MaxNumber(fastest, cup.Speed(step));
        return fastest;
    }

    private static bool Agree(Cup a, Cup b)
    {
        var differences = a.Steps.Select(step => a.Direction(step) - b.Direction(step)).Where(double.IsFinite);
        return differences.DefaultIfEmpty(double.NaN).All(difference => difference == 0);
    }
}
