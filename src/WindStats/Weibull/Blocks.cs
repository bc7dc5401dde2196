using System.Runtime.CompilerServices;

namespace WindStats;

/// <summary>A sample cut into stretches that are long enough to be nearly independent of each other.</summary>
internal sealed class Blocks
{
    private const int TimesPerBlock = 7, FewestBlocks = 10, MostBlocks = 250;

    private readonly SpeedTable _table;

    // Each block as the classes that it holds, where class 0 is calm, and its count in each. Null for single values.
    private readonly (int Class, int Count)[][]? _blocks;

    private Blocks(SpeedTable table, (int, int)[][]? blocks) => (_table, _blocks) = (table, blocks);

    public int Count => _blocks?.Length ?? (int)Math.Round(_table.Total);

    public int Length => (int)Math.Round(_table.Total / Count);

    public static Blocks Of(Sample sample, Feedback feedback)
    {
        var table = sample.Table;
        if (table.Total < FewestBlocks && table.IsCounted)
            throw new WindStatsException(Fault.TooFewSpeeds, $"An interval needs at least {FewestBlocks} observations. Give more data, or leave -Confidence out.");
        if (!table.IsCounted)
            throw new WindStatsException(Fault.RecordsNeeded, "This table holds shares, not counts, so its sampling error is unknown. Pipe in the records, or leave -Confidence out.");
        if (table.BinEdges is null)
            sample.RequireSeries("An interval");
        if (sample.Timeline is not { } timeline)
        {
            feedback.Warn("Without timestamps the interval resamples single values as if they were independent. For successive hours of wind that is several times too narrow.");
            return new(table, null);
        }

        // Blocks longer than needed do no harm while there are plenty, and they make each resample cheap.
        var speeds = timeline.Rows.Speeds;
        double wanted = speeds.Length / (TimesPerBlock * Persistence.Time(speeds));
        if (wanted < FewestBlocks / 2.0)
            feedback.Warn("The record is short beside the wind's own persistence, so the interval is likely too narrow.");
        int count = (int)Math.Clamp(wanted, FewestBlocks, MostBlocks);
        var blocks = new (int, int)[count][];
        Parallel.For(0, count, feedback.Parallel, block => blocks[block] = Tally(
            timeline.Rows.Speeds[(int)((long)block * timeline.Length / count)..(int)((block + 1L) * timeline.Length / count)], table));
        return new(table, blocks);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SpeedTable Resample(Draws draws)
    {
        double[] counts = new double[_table.Length];
        double calms = 0;
        if (_blocks is null)
            return Singly(draws, counts);

        int[] times = new int[_blocks.Length];
        for (int i = 0; i < times.Length; i++)
            times[draws.Below(times.Length)]++;
        for (int block = 0; block < times.Length; block++)
        {
            double weight = times[block];
            foreach (var (index, count) in weight > 0 ? _blocks[block] : [])
            {
                if (index == 0)
                    calms += weight * count;
                else
                    counts[index - 1] += weight * count;
            }
        }
        return _table.With(counts, calms);
    }

    /// <summary>Single values, drawn class by class as Poisson counts, which costs far less than a draw for each row.</summary>
    private SpeedTable Singly(Draws draws, double[] counts)
    {
        for (int i = 0; i < counts.Length; i++)
            counts[i] = draws.Poisson(_table.Counts[i]);
        return _table.With(counts, draws.Poisson(_table.Calms));
    }

    private static (int, int)[] Tally(ReadOnlySpan<double> speeds, SpeedTable table)
    {
        var (distinct, counts) = SpeedTally.Of(speeds);
        return [.. distinct.Select((speed, i) =>
            (Array.BinarySearch(table.Speeds, speed + SpeedTally.Sameness) is var at && at >= 0 ? at + 1 : ~at, (int)counts[i]))];
    }
}
