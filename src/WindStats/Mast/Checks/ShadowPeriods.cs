using MathNet.Numerics.Statistics;

namespace WindStats.Mast;

/// <summary>
/// Cuts a pair's record where a boom or vane was moved, since pooling the two sides can hide both shadows. The record is
/// halved again and again at the day that best parts two profiles, and neighbours that agree are joined again.
/// </summary>
internal sealed class ShadowPeriods
{
    /// <summary>A shadow must show on this many days and be absent on as many, so that one icing makes no period.</summary>
    private const int FewestDays = 5;

    /// <summary>What a cut must explain of the squared log ratios: as much as 20 records that are 10% low.</summary>
    private const double LeastGain = ShadowProfile.FewestInSector * ShadowProfile.Deep * ShadowProfile.Deep;

    /// <summary>The most that one record's log ratio counts for in placing a cut.</summary>
    private const double Clip = 0.3;

    private readonly MastTable _mast;
    private readonly CupPair _pair;
    private readonly Feedback _feedback;
    private readonly int[] _steps;
    private readonly int[] _bins;
    private readonly double[] _ratios;

    private ShadowPeriods(MastTable mast, CupPair pair, Feedback feedback)
    {
        _mast = mast;
        _pair = pair;
        _feedback = feedback;
        _steps = Array.FindAll(pair.Steps, step => !double.IsNaN(pair.Direction(step)));
        _bins = Array.ConvertAll(_steps, step => ShadowProfile.BinOf(pair.Direction(step)));
        double usual = _steps.Select(pair.LogRatio).Median();
        _ratios = Array.ConvertAll(_steps, step => Math.Clamp(pair.LogRatio(step) - usual, -Clip, Clip));
    }

    /// <summary>The profile of each period, in order; none without directions.</summary>
    public static List<ShadowProfile> Of(MastTable mast, CupPair pair, Feedback feedback)
    {
        var search = new ShadowPeriods(mast, pair, feedback);
        return search._steps.Length == 0 ? [] : search.Within(0, search._steps.Length);
    }

    private List<ShadowProfile> Within(int start, int end)
    {
        _feedback.Token.ThrowIfCancellationRequested();
        if (BestCut(start, end) is not { } cut)
            return [Profile(start, end)];
        var before = Within(start, cut);
        var after = Within(cut, end);
        var (last, first) = (before[^1], after[0]);
        if (Lacks(last, first) || Lacks(first, last))
            return [.. before, .. after];
        return [.. before[..^1], Profile(last.Steps.Offset, cut + first.Steps.Count), .. after[1..]];
    }

    private ShadowProfile Profile(int start, int end) => new(_pair, new(_steps, start, end - start));

    /// <summary>The start of the day at which the bins' means before and after differ most; null where none do by much.</summary>
    private int? BestCut(int start, int end)
    {
        BinSums all = new(),
            before = new();
        for (int i = start; i < end; i++)
            all.Add(_bins[i], _ratios[i]);

        int dayCount = Days(new ArraySegment<int>(_steps, start, end - start));
        int daysBefore = 0;
        (int? Cut, double Gain) best = (null, LeastGain);
        for (int i = start + 1; i < end && dayCount - daysBefore > FewestDays; i++)
        {
            before.Add(_bins[i - 1], _ratios[i - 1]);
            if (_mast.DayOf(_steps[i]) == _mast.DayOf(_steps[i - 1]))
                continue;
            daysBefore++;
            double gain = before.GainWithin(all);
            if (daysBefore >= FewestDays && gain > best.Gain)
                best = (i, gain);
        }
        return best.Cut;
    }

    private bool Lacks(ShadowProfile period, ShadowProfile other) => other.Sectors.Any(sector => Lacks(period, other, sector));

    /// <summary>Whether a period had wind from where another has a lasting shadow, and shows none there.</summary>
    private bool Lacks(ShadowProfile period, ShadowProfile other, ShadowSector sector)
    {
        var cup = sector.Low;
        int[] deepBins = Array.FindAll(sector.Bins, bin => other.Deficit(cup, bin) >= ShadowProfile.Deep);
        var shaded = other.StepsIn(deepBins).Where(step => other.DeficitAt(cup, step) > ShadowProfile.Shallow);
        int[] steps = [.. period.StepsIn(deepBins)];
        if (steps.Length < ShadowProfile.FewestInSector || Math.Min(Days(steps), Days(shaded)) < FewestDays)
            return false;

        // Each bin has one vote, so a shadow that shifts by a bin is still the same one.
        return deepBins.Select(bin => period.Deficit(cup, bin)).Where(double.IsFinite).Median() < ShadowProfile.Shallow;
    }

    private int Days(IEnumerable<int> steps) => steps.Select(_mast.DayOf).Distinct().Count();

    /// <summary>The number of log ratios in each bin, and their sum.</summary>
    private sealed class BinSums
    {
        private readonly double[] _counts = new double[ShadowProfile.BinCount];
        private readonly double[] _sums = new double[ShadowProfile.BinCount];

        public void Add(int bin, double ratio)
        {
            _counts[bin]++;
            _sums[bin] += ratio;
        }

        /// <summary>The squares that are explained by giving these ratios and the rest of a whole their own means.</summary>
        public double GainWithin(BinSums whole)
        {
            double gain = 0;
            for (int bin = 0; bin < _counts.Length; bin++)
            {
                double others = whole._counts[bin] - _counts[bin];
                if (_counts[bin] == 0 || others == 0)
                    continue;
                double difference = (_sums[bin] / _counts[bin]) - ((whole._sums[bin] - _sums[bin]) / others);
                gain += difference * difference * _counts[bin] * others / whole._counts[bin];
            }
            return gain;
        }
    }
}
