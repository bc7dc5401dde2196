using MathNet.Numerics.Statistics;

namespace WindStats.Mast;

/// <summary>Finds two cups of one level that come to differ, as when a bearing wears, or that always did.</summary>
internal sealed class CupDrifts(MastTable mast, CupPair pair, List<ShadowProfile> periods, Feedback feedback)
{
    /// <summary>The log ratio by which a fortnight may differ from the first ones. A worn cup reads low.</summary>
    private const double Drift = 0.025;

    /// <summary>The log ratio by which two cups may differ throughout. Mountings differ by a few percent.</summary>
    private const double Offset = 0.05;

    private const int FewestRecords = 50;
    private const int BlockDays = 14;
    private const int PolishRounds = 3;

    /// <summary>How many blocks make the start that the others are held to, and how many in a row make a drift.</summary>
    private const int FewestBlocks = 3;

    public IEnumerable<MastFault> Faults(IReadOnlyList<MastFault> known)
    {
        HashSet<int> faulty = [.. MastFault.StepsOf(known, pair.A), .. MastFault.StepsOf(known, pair.B)];
        var blocks = Blocks(Array.FindAll(pair.Steps, step => !faulty.Contains(step)));
        if (blocks.Count == 0)
            yield break;
        double atFirst = blocks.Take(FewestBlocks).Select(block => block.Ratio).Median();
        if (Math.Abs(atFirst) > Offset + pair.ShearAllowance)
            yield return OffsetOf(atFirst);

        for (int start = FewestBlocks; start < blocks.Count; start++)
        {
            int sign = Math.Sign(blocks[start].Ratio - atFirst);
            var run = blocks.Skip(start).TakeWhile(block => sign * (block.Ratio - atFirst) > Drift).ToList();
            double change = sign * run.Select(block => Math.Abs(block.Ratio - atFirst)).DefaultIfEmpty().Max();
            if (run.Count >= FewestBlocks || Math.Abs(change) > 2 * Drift)
                yield return DriftOf(run, change, lastsToEnd: start + run.Count == blocks.Count);
            start += Math.Max(0, run.Count - 1);
        }
    }

    /// <summary>
    /// The log ratio of each fortnight, less what its directions add, so that a season's prevailing wind makes no drift.
    /// The effects of time and direction are parted by median polish (Tukey 1977).
    /// </summary>
    private List<Block> Blocks(int[] steps)
    {
        List<int[]> fortnights =
        [
            .. steps
                .GroupBy(step => (mast.DayOf(step) - mast.DayOf(steps[0])) / BlockDays)
                .Select(block => block.ToArray())
                .Where(block => block.Length >= FewestRecords),
        ];
        double[] byTime = new double[mast.Ticks.Length];
        double[] byDirection = new double[mast.Ticks.Length];
        HashSet<int> used = [.. fortnights.SelectMany(block => block)];
        for (int round = 0; round < PolishRounds; round++)
        {
            SetMedians(byTime, fortnights, less: byDirection);
            foreach (var period in periods)
                SetDirectionEffects(period.Steps.Where(used.Contains), byDirection, byTime);
        }
        SetMedians(byTime, fortnights, less: byDirection);
        return fortnights.ConvertAll(block => new Block(block[0], block[^1], byTime[block[0]]));
    }

    /// <summary>The effects are centred on zero, so that the level of the ratio stays with the fortnights.</summary>
    private void SetDirectionEffects(IEnumerable<int> steps, double[] effects, double[] byTime)
    {
        List<int[]> bins = [.. steps.GroupBy(step => ShadowProfile.BinOf(pair.Direction(step))).Select(bin => bin.ToArray())];
        SetMedians(effects, bins, less: byTime);
        double centre = bins.Select(bin => effects[bin[0]]).Median();
        foreach (int step in bins.SelectMany(bin => bin))
            effects[step] -= centre;
    }

    private void SetMedians(double[] effects, List<int[]> groups, double[] less)
    {
        foreach (int[] group in groups.Select(feedback.Checked))
        {
            double median = group.Select(step => pair.LogRatio(step) - less[step]).Median();
            foreach (int step in group)
                effects[step] = median;
        }
    }

    private MastFault OffsetOf(double ratio)
    {
        var low = ratio < 0 ? pair.A : pair.B;
        double deficit = 1 - Math.Exp(-Math.Abs(ratio));
        int[] steps = Array.FindAll(low.Steps, pair.Other(low).Has);
        Prose advice =
            $"From the start, and from all directions, this cup reads {deficit:0.0%} less than {pair.Other(low).Name}. "
            + $"Check the heights and calibrations of both, and correct one with Repair-WindRecord -Slope.";
        return new(mast.Finding(FindingKind.CupOffset, low, steps, advice) with { Value = deficit }, [low], steps);
    }

    private MastFault DriftOf(List<Block> run, double change, bool lastsToEnd)
    {
        var low = change < 0 ? pair.A : pair.B;
        double deficit = 1 - Math.Exp(-Math.Abs(change));
        int[] steps = Array.FindAll(low.Steps, step => step >= run[0].First && (lastsToEnd || step <= run[^1].Last));
        Prose advice =
            $"Against {pair.Other(low).Name}, this cup reads up to {deficit:0.0%} less than at first. "
            + $"Unless the other was replaced, it is wearing: drop the period with Repair-WindRecord -Remove CupDrift.";
        return new(mast.Finding(FindingKind.CupDrift, low, steps, advice) with { Value = deficit }, [low], steps);
    }

    /// <summary>A fortnight's first and last compared step, and its median log ratio.</summary>
    private sealed record Block(int First, int Last, double Ratio);
}
