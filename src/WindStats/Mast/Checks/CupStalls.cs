namespace WindStats.Mast;

/// <summary>Finds where a cup stands still in a wind, or for hours in the cold.</summary>
internal sealed class CupStalls(MastTable mast, Cup cup)
{
    /// <summary>m/s. A cup at rest reads its offset, which is under this.</summary>
    public const double Still = 0.5;

    /// <summary>m/s. Where a cup reads this, every sound one near it turns.</summary>
    public const double Breeze = 3;

    private const int FewestWitnessed = 3;
    private const int FewestAlone = 12;

    /// <summary>On a still night there can be a breeze at twice a cup's height.</summary>
    private const double HighestWitness = 2;

    public IEnumerable<MastFault> Faults()
    {
        foreach (int[] run in mast.Runs(cup, cup.Steps.Where(step => cup.Speed(step) < Still)))
        {
            if (mast.Lasts(cup, run, FewestWitnessed) && FindingOf(Stoppage.Of(mast, cup, run)) is { } finding)
                yield return new(finding, [cup], run);
        }
    }

    private WindFinding? FindingOf(Stoppage stall)
    {
        int length = stall.Steps.Length;
        int witnessed = WitnessedRecords(stall);
        if (witnessed > 0)
        {
            Prose seen = $"The cup is still for {length:N0} records, and in {witnessed:N0} another reads {Breeze} m/s or more";
            return stall.Finding(mast, StallEvidence.Witnessed, seen) with { WitnessCount = witnessed };
        }
        bool isLong = cup.Interval <= MastTable.LongestFineStep && mast.Lasts(cup, stall.Steps, FewestAlone);
        if (!isLong || !stall.IsCold || !IsMotionless(stall.Steps))
            return null;
        return stall.Finding(mast, StallEvidence.Alone, $"The cup is still for {length:N0} records");
    }

    private int WitnessedRecords(Stoppage stall)
    {
        var witnesses = mast.Cups.Where(other => other != cup && CanWitness(other, stall)).ToList();
        var seen = stall.Steps.Where(step => witnesses.Exists(other => other.Speed(step) >= Breeze));
        return mast.Runs(cup, seen).Where(run => mast.Lasts(cup, run, FewestWitnessed)).Sum(run => run.Length);
    }

    /// <summary>In warm air a calm under a breeze is likelier than a stall, so no higher cup counts then.</summary>
    private bool CanWitness(Cup other, Stoppage stall) =>
        CupPair.IsNoHigher(other, cup) || (!stall.IsWarm && other.Height <= HighestWitness * cup.Height);

    /// <summary>In a real calm the cup creeps and its readings vary, and the wind dies down and gets up by degrees.</summary>
    private bool IsMotionless(int[] run)
    {
        double atRest = run.Min(cup.Speed);
        int resting = run.Count(step => cup.Speed(step) == atRest || cup.Deviation(step) == 0);
        return 2 * resting >= run.Length || IsBreezeAt(run[0] - 1) || IsBreezeAt(run[^1] + 1);

        bool IsBreezeAt(int step) => step >= 0 && step < mast.Ticks.Length && cup.Speed(step) >= Breeze;
    }
}
