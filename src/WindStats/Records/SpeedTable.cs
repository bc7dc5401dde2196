using System.Numerics.Tensors;
using WindStats.Numerics;

namespace WindStats.Records;

/// <summary>
/// Speed classes with a count each, and the calms beside them. Every Weibull estimator works on this table, so a time
/// series, a group, a bootstrap replicate and a WAsP file all take the same path. A class may be empty.
/// </summary>
internal sealed class SpeedTable
{
    private double[]? _edges,
        _logSpeeds;
    private double? _moving;

    /// <summary>The speed of each class but the calm one, rising.</summary>
    public double[] Speeds { get; init; } = [];

    public double[] Counts { get; init; } = [];

    public double Calms { get; init; }

    public double CalmThreshold { get; init; }

    /// <summary>The upper edges of a binned table; null where each class is one recorded speed.</summary>
    public double[]? BinEdges { get; init; }

    /// <summary>False where the counts are only shares, as in a WAsP file.</summary>
    public bool IsCounted { get; init; } = true;

    public int Length => Speeds.Length;

    /// <summary>The count of everything that is not calm.</summary>
    public double Moving => _moving ??= TensorPrimitives.Sum<double>(Counts);

    public double Total => Moving + Calms;

    public long? SampleCount => IsCounted ? (long)Math.Round(Total) : null;

    public double CalmFraction => Calms / Total;

    /// <summary>The last class that holds anything. Fits leave it open above.</summary>
    public int Top => Counts.AsSpan().LastIndexOfAnyExcept(0.0);

    public double Maximum => Top < 0 ? 0 : Speeds[Top];

    /// <summary>The upper edge of each class: the midpoint to the next speed.</summary>
    public double[] Edges => BinEdges ?? (_edges ??= Midpoints());

    public double[] LogSpeeds => _logSpeeds ??= ArrayMath.Log(Speeds);

    /// <summary>Where the calm class ends: a station that reports nothing under 3 kt has calms up to 2.5 kt.</summary>
    public double CalmEdge =>
        BinEdges is not null || Length == 0
            ? CalmThreshold
            : Math.Max(
                CalmThreshold,
                Math.Max(Speeds[0] / 2, Length > 1 ? Speeds[0] - ((Speeds[1] - Speeds[0]) / 2) : Speeds[0] - SpeedTally.Sameness)
            );

    /// <summary>The usual step between readings, in m/s; null where the speeds are not rounded.</summary>
    public double? Resolution
    {
        get
        {
            if (Length < 2 || (BinEdges is null && Length > 20 && Length > 0.9 * Moving))
                return null;
            double[] gaps = [.. Enumerable.Range(1, Length - 1).Select(i => Speeds[i] - Speeds[i - 1])];
            var steps = OfWeighted(gaps, [.. Enumerable.Range(1, Length - 1).Select(i => Math.Min(Counts[i], Counts[i - 1]))]);
            return steps.Moving > 0 ? Math.Round(steps.Speeds[steps.ClassAt(0.5)], 9) : null;
        }
    }

    public static SpeedTable Of(ReadOnlySpan<double> speeds, double calmThreshold = 0) =>
        From(SpeedTally.Of(speeds), calmThreshold);

    public static SpeedTable OfWeighted(double[] speeds, double[] counts, double calmThreshold = 0) =>
        From(SpeedTally.OfWeighted(speeds, counts), calmThreshold);

    /// <summary>A table of bins, each of which stands at its centre.</summary>
    public static SpeedTable OfBins(double[] upperEdges, double[] counts, double calms, double calmThreshold, bool isCounted)
    {
        // Bins whose centre is calm join the calm class.
        int first = 0;
        for (; first < upperEdges.Length && Centre(first) <= calmThreshold; first++)
            calms += counts[first];
        return new()
        {
            Speeds = [.. Enumerable.Range(first, upperEdges.Length - first).Select(Centre)],
            Counts = counts[first..],
            BinEdges = upperEdges[first..],
            Calms = calms,
            CalmThreshold = first > 0 ? upperEdges[first - 1] : calmThreshold,
            IsCounted = isCounted,
        };

        double Centre(int bin) => ((bin == 0 ? 0 : upperEdges[bin - 1]) + upperEdges[bin]) / 2;
    }

    /// <summary>Some of the edges, short of the last. A long table need not hold them all for this.</summary>
    public void CopyEdges(int start, Span<double> to)
    {
        if ((BinEdges ?? _edges) is { } known)
            known.AsSpan(start, to.Length).CopyTo(to);
        else
            TensorPrimitives.AddMultiply(Speeds.AsSpan(start, to.Length), Speeds.AsSpan(start + 1, to.Length), 0.5, to);
    }

    public SpeedTable Plus(SpeedTable other) =>
        OfWeighted([0, .. Speeds, .. other.Speeds], [Calms + other.Calms, .. Counts, .. other.Counts], CalmThreshold);

    /// <summary>The same classes with other counts.</summary>
    public SpeedTable With(double[] counts, double calms) =>
        new()
        {
            Speeds = Speeds,
            Counts = counts,
            Calms = calms,
            CalmThreshold = CalmThreshold,
            BinEdges = BinEdges,
            IsCounted = IsCounted,
            _edges = _edges,
            _logSpeeds = LogSpeeds,
        };

    public SpeedTable Scaled(double factor) =>
        new()
        {
            Speeds = [.. Speeds.Select(speed => speed * factor)],
            Counts = Counts,
            Calms = Calms,
            CalmThreshold = CalmThreshold * factor,
            BinEdges = BinEdges?.Select(edge => edge * factor).ToArray(),
            IsCounted = IsCounted,
        };

    /// <summary>The speeds regrouped into equal classes. The calms stay apart, and their class ends where it did.</summary>
    public SpeedTable Binned(double width)
    {
        var bins = new SpeedBins(width);
        double[] edges = bins.UpperEdges(Length == 0 ? 0 : Speeds[^1]),
            counts = new double[edges.Length];
        for (int i = 0; i < Length; i++)
            bins.Add(counts, Speeds[i], Counts[i]);
        double calmEdge = Calms > 0 ? CalmEdge : 0;

        // Empty bins below the calm edge are no classes.
        int first = 0;
        while (first < edges.Length - 1 && counts[first] == 0 && edges[first] <= calmEdge + SpeedTally.Sameness)
            first++;
        return new()
        {
            Speeds = [.. Enumerable.Range(first, edges.Length - first).Select(bin => bin == 0 ? width / 4 : bin * width)],
            Counts = counts[first..],
            BinEdges = edges[first..],
            Calms = Calms,
            CalmThreshold = calmEdge < edges[first] - SpeedTally.Sameness ? calmEdge : edges[first] / 2,
            IsCounted = IsCounted,
        };
    }

    /// <summary>The mean of speed to a power, over everything; calms count as zero.</summary>
    public double Moment(double order) => ArrayMath.SumExp(LogSpeeds, order, 0, Counts).Plain / Total;

    /// <summary>The sample variance of everything, with n − 1 where n is known.</summary>
    public double Variance(double mean)
    {
        double squares = Calms * mean * mean;
        for (int i = 0; i < Length; i++)
            squares += Counts[i] * (Speeds[i] - mean) * (Speeds[i] - mean);
        return squares / (IsCounted ? Total - 1 : Total);
    }

    /// <summary>The mean of any function of speed, over everything.</summary>
    public double Mean(Func<double, double> function)
    {
        double sum = Calms * function(0);
        for (int i = 0; i < Length; i++)
            sum += Counts[i] * function(Speeds[i]);
        return sum / Total;
    }

    /// <summary>The class in which the cumulative share reaches a probability; −1 for the calm class.</summary>
    public int ClassAt(double probability)
    {
        int i = -1;
        for (double count = Calms; count < probability * Total * (1 - 1e-12) && i < Length - 1;)
            count += Counts[++i];
        return i;
    }

    /// <summary>The speed that a share of the observations lie below: the inverse of <see cref="ShareUpTo"/>.</summary>
    public double Quantile(double probability)
    {
        int i = ClassAt(probability);
        double below = Calms + Counts.Take(i).Sum();
        return i < 0
            ? 0
            : double.Lerp(
                i == 0 ? CalmEdge : Edges[i - 1],
                Edges[i],
                Math.Clamp(((probability * Total) - below) / Counts[i], 0, 1)
            );
    }

    /// <summary>The observed share at or below a speed, with each class spread evenly between its edges.</summary>
    public double ShareUpTo(double speed)
    {
        if (speed < 0)
            return 0;
        double count = Calms,
            lower = CalmEdge;
        for (int i = 0; i < Length && speed > lower; lower = Edges[i++])
            count += Counts[i] * Math.Min(1, (speed - lower) / (Edges[i] - lower));
        return count / Total;
    }

    /// <summary>Each occupied class but the last, as its upper edge and the share of everything up to it.</summary>
    public IEnumerable<(double Edge, double Share, int Class)> Steps()
    {
        double count = Calms;
        for (int i = 0, top = Top; i < top; i++)
        {
            count += Counts[i];
            if (Counts[i] > 0)
                yield return (Edges[i], count / Total, i);
        }
    }

    /// <summary>
    /// The edges above a share, to try as thresholds. Each costs a pass over the rows, so those of a long table are thinned.
    /// </summary>
    public IEnumerable<(double Edge, double Share)> TrialEdges(double aboveShare)
    {
        double spacing = Length > 300 ? Moment(1) / 100 : 0,
            last = double.NegativeInfinity;
        foreach (var (edge, share, _) in Steps().Where(step => step.Share > aboveShare))
        {
            if (edge - last >= spacing)
                yield return (last = edge, share);
        }
    }

    /// <summary>Two parameters need three classes at the least.</summary>
    public void RequireSpread(int classes = 3)
    {
        if (Top < 0)
            throw new WindStatsException(
                Fault.AllCalm,
                "Every observation is calm, so there is nothing to fit. Check the speed column and -CalmThreshold."
            );
        int occupied = Length - Counts.AsSpan().Count(0.0);
        if (occupied < classes)
        {
            throw new WindStatsException(
                Fault.TooFewSpeeds,
                $"Found {Prose.Count(occupied, "distinct speed")} above calm, and this needs at least {classes}. "
                    + $"Give more data, use wider groups or a smaller -BinWidth, "
                    + $"or look for a stuck sensor with Test-WindRecord."
            );
        }
    }

    private static SpeedTable From((double[] Speeds, double[] Counts) tally, double calmThreshold)
    {
        var (speeds, counts) = tally;
        int calm = 0;
        while (calm < speeds.Length && speeds[calm] <= calmThreshold + SpeedTally.Sameness)
            calm++;
        return new()
        {
            Speeds = calm == 0 ? speeds : speeds[calm..],
            Counts = calm == 0 ? counts : counts[calm..],
            Calms = counts.Take(calm).Sum(),
            CalmThreshold = calmThreshold,
        };
    }

    private double[] Midpoints()
    {
        double[] edges = GC.AllocateUninitializedArray<double>(Length);
        if (Length == 0)
            return edges;
        CopyEdges(0, edges.AsSpan(..^1));
        edges[^1] = Length > 1 ? (2 * Speeds[^1]) - edges[^2] : Speeds[0] + SpeedTally.Sameness;
        return edges;
    }
}
