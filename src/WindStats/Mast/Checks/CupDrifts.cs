using MathNet.Numerics.Statistics;

namespace WindStats.Mast;

/// <summary>Finds two cups of one level that come to differ, as when a bearing wears, or that always did.</summary>
internal sealed class CupDrifts(MastTable mast, CupPair pair, List<ShadowProfile> periods)
{
    /// <summary>The log ratio by which a fortnight may differ from the first ones. A worn cup reads low.</summary>
    private const double Drift = 0.025;

    /// <summary>The log ratio by which two cups may differ throughout. Mountings differ by a few percent.</summary>
    private const double Offset = 0.05;

    private const int FewestRecords = 50;
    private const int BlockDays = 14;

    /// <summary>How many blocks make the start that the others are held to, and how many in a row make a drift.</summary>
    private const int FewestBlocks = 3;

    public IEnumerable<MastFault> Faults(IReadOnlyList<MastFault> known)
    {
        HashSet<int> faulty = [.. MastFault.StepsOf(known, pair.A), .. MastFault.StepsOf(known, pair.B)];
        List<Block> blocks =
        [
            .. Ratios()
                .Where(reading => !faulty.Contains(reading.Step))
                .GroupBy(reading => (mast.DayOf(reading.Step) - mast.DayOf(pair.Steps[0])) / BlockDays)
                .Where(block => block.Count() >= FewestRecords)
                .Select(block => new Block(block.First().Step, block.Last().Step, block.Select(one => one.Ratio).Median())),
        ];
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

    /// <summary>The log ratios, less what each direction adds, so that a season's prevailing wind makes no drift.</summary>
    private IEnumerable<(int Step, double Ratio)> Ratios()
    {
        if (periods.Count == 0)
            return pair.Steps.Select(step => (step, pair.LogRatio(step)));
        return periods
            .SelectMany(period => period.Steps.Select(step => (Step: step, Ratio: pair.LogRatio(step) - Departure(period, step))))
            .Where(reading => double.IsFinite(reading.Ratio));

        double Departure(ShadowProfile period, int step) => period.Departures[ShadowProfile.BinOf(pair.Direction(step))];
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
