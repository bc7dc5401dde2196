using MathNet.Numerics.Statistics;

namespace WindStats.Mast;

/// <summary>The ratio of a pair of cups by direction over one period, and the sectors in which one is in a wake.</summary>
internal sealed class ShadowProfile
{
    /// <summary>Degrees. Bins are centred on multiples of this.</summary>
    public const double BinWidth = 10;
    public const int BinCount = 36;

    /// <summary>A sector's bins are all low by the first share, and one of them by the second.</summary>
    public const double Shallow = 0.05;
    public const double Deep = 0.10;

    public const int FewestInSector = 20;
    private const int FewestInBin = 5;

    private readonly ILookup<int, int> _stepsByBin;

    /// <param name="pair">The cups.</param>
    /// <param name="steps">Those of the pair's steps that are in the period and have a direction.</param>
    public ShadowProfile(CupPair pair, ArraySegment<int> steps)
    {
        Pair = pair;
        Steps = steps;
        _stepsByBin = steps.ToLookup(step => BinOf(pair.Direction(step)));
        double[] medians = [.. Enumerable.Range(0, BinCount).Select(MedianIn)];
        Baseline = medians.Where(double.IsFinite).Median();
        Departures = Array.ConvertAll(medians, median => median - Baseline);
        Sectors = [.. SectorsOf(pair.A), .. SectorsOf(pair.B)];
    }

    public CupPair Pair { get; }

    public ArraySegment<int> Steps { get; }

    /// <summary>The median of the bins' medians of ln(A/B); NaN where no bin has enough records.</summary>
    public double Baseline { get; }

    /// <summary>Each bin's median of ln(A/B), less the baseline; NaN for a bin with too few records.</summary>
    public double[] Departures { get; }

    public IReadOnlyList<ShadowSector> Sectors { get; }

    public static int BinOf(double direction) => (int)((direction / BinWidth) + 0.5) % BinCount;

    public IEnumerable<int> StepsIn(IEnumerable<int> bins) => bins.SelectMany(bin => _stepsByBin[bin]);

    /// <summary>The share by which a cup reads low in a bin, beyond what shear can explain.</summary>
    public double Deficit(Cup cup, int bin) => DeficitOf(cup, Departures[bin], Pair.ShearAllowance);

    /// <summary>The same in one record.</summary>
    public double DeficitAt(Cup cup, int step) => DeficitOf(cup, Pair.LogRatio(step) - Baseline, Pair.ShearAllowance);

    private static int Next(int bin, int by = 1) => (bin + by + BinCount) % BinCount;

    private double DeficitOf(Cup cup, double departure, double allowance) =>
        1 - Math.Exp((cup == Pair.A ? departure : -departure) + allowance);

    private double MedianIn(int bin) =>
        _stepsByBin[bin].Count() >= FewestInBin ? _stepsByBin[bin].Select(Pair.LogRatio).Median() : double.NaN;

    private IEnumerable<ShadowSector> SectorsOf(Cup cup)
    {
        // Half the bins are at or above the baseline, so every run has a start and an end.
        foreach (int first in Enumerable.Range(0, BinCount).Where(bin => IsInRun(bin) && !IsInRun(Next(bin, -1))))
        {
            int[] bins = [.. Enumerable.Range(0, BinCount).Select(by => Next(first, by)).TakeWhile(IsInRun)];
            int deepest = bins.Where(IsLow).MaxBy(bin => Deficit(cup, bin));
            int[] steps = [.. StepsIn(bins.Where(IsLow))];
            if (Deficit(cup, deepest) >= Deep && steps.Length >= FewestInSector)
                yield return new(cup, bins, DeficitOf(cup, Departures[deepest], allowance: 0), steps);
        }

        bool IsLow(int bin) => Deficit(cup, bin) > Shallow;

        bool IsBridged(int bin) => double.IsNaN(Departures[bin]) && IsLow(Next(bin, -1)) && IsLow(Next(bin));

        bool IsInRun(int bin) => IsLow(bin) || IsBridged(bin);
    }
}
