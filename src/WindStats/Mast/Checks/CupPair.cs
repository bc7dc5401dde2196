namespace WindStats.Mast;

/// <summary>Two cups that should see the same wind, and their ratio wherever there is enough of it.</summary>
internal sealed class CupPair
{
    /// <summary>A cup under the top one is its partner if it is within this part of the height.</summary>
    private const double SameLevel = 0.05;

    /// <summary>A cup with no partner is compared with the nearest, up to this ratio of heights.</summary>
    private const double FarthestLevel = 1.5;

    /// <summary>By how much the shear exponent can differ between directions.</summary>
    private const double ShearRange = 0.3;

    /// <summary>m/s. Both cups must read the first, and one of them the second.</summary>
    private const double Turning = 1;
    private const double Breeze = 4;

    private CupPair(Cup a, Cup b)
    {
        A = a;
        B = b;
        Steps = Array.FindAll(
            a.Steps,
            step => Math.Min(a.Speed(step), b.Speed(step)) >= Turning && Math.Max(a.Speed(step), b.Speed(step)) >= Breeze
        );
    }

    public Cup A { get; }

    public Cup B { get; }

    /// <summary>The steps at which the cups can be compared.</summary>
    public int[] Steps { get; }

    public bool IsAtOneLevel => Separation(A, B) <= SameLevel;

    /// <summary>How far the log ratio can vary by shear alone.</summary>
    public double ShearAllowance => ShearRange * Separation(A, B);

    public static List<CupPair> In(MastTable mast, Feedback feedback)
    {
        List<CupPair> pairs = [];
        for (int i = 0; i < mast.Cups.Count; i++)
        {
            foreach (var other in mast.Cups.Skip(i + 1))
            {
                var cup = feedback.Checked(mast.Cups[i]);
                if (Separation(cup, other) <= SameLevel || StandIn(cup) == other || StandIn(other) == cup)
                    pairs.Add(new(cup, other));
            }
        }
        return pairs.FindAll(pair => pair.Steps.Length > 0);

        Cup? StandIn(Cup cup)
        {
            var nearest = mast.Cups.Where(other => other != cup).MinBy(other => Separation(cup, other))!;
            double separation = Separation(cup, nearest);
            return separation > SameLevel && separation <= Math.Log(FarthestLevel) ? nearest : null;
        }
    }

    /// <summary>Whether one cup stands no higher than another, give or take a partner's distance.</summary>
    public static bool IsNoHigher(Cup cup, Cup other) => Separation(cup, other) <= SameLevel || cup.Height < other.Height;

    public Cup Other(Cup cup) => cup == A ? B : A;

    /// <summary>ln(A/B).</summary>
    public double LogRatio(int step) => Math.Log(A.Speed(step) / B.Speed(step));

    /// <summary>By A's vane, or where that has none by B's.</summary>
    public double Direction(int step) => double.IsNaN(A.Direction(step)) ? B.Direction(step) : A.Direction(step);

    /// <summary>The log ratio of the heights. Two cups of unknown height are taken to share one.</summary>
    private static double Separation(Cup a, Cup b)
    {
        if (a.Height == b.Height)
            return 0;
        return a.Height > 0 && b.Height > 0 ? Math.Abs(Math.Log(a.Height.Value / b.Height.Value)) : double.PositiveInfinity;
    }
}
