namespace WindStats.LongTerm;

/// <summary>The sums over pairs of a reference's speed x and a site's y. Sxx, Syy and Sxy are about the means.</summary>
internal struct PairSums
{
    private double _x;
    private double _y;
    private double _xx;
    private double _yy;
    private double _xy;

    public int Count { get; private set; }

    public readonly double MeanX => _x / Count;

    public readonly double MeanY => _y / Count;

    public readonly double Sxx => _xx - (_x * _x / Count);

    public readonly double Syy => Math.Max(0, _yy - (_y * _y / Count));

    public readonly double Sxy => _xy - (_x * _y / Count);

    public readonly bool XVaries => Sxx > 1e-9 * Count;

    public readonly double Correlation => Sxy / Math.Sqrt(Sxx * Syy);

    public static PairSums Of(IReadOnlyList<WindPair> pairs)
    {
        PairSums sums = default;
        foreach (var pair in pairs)
            sums.Add(pair.Reference, pair.Site);
        return sums;
    }

    public void Add(double x, double y)
    {
        Count++;
        _x += x;
        _y += y;
        _xx += x * x;
        _yy += y * y;
        _xy += x * y;
    }
}
