namespace WindStats.Mast;

/// <summary>Finds where ice slows one cup of a pair without stopping it.</summary>
internal static class SlowedCups
{
    /// <summary>Few towers take as much as a third of the wind.</summary>
    private const double HighestRatio = 2.0 / 3;

    /// <summary>m/s, by the partner.</summary>
    private const double Breeze = 4;

    private const int FewestRecords = 6;

    /// <param name="mast">The table.</param>
    /// <param name="pair">Two cups at one level.</param>
    /// <param name="known">Faults that explain a low reading already.</param>
    public static IEnumerable<MastFault> In(MastTable mast, CupPair pair, IReadOnlyList<MastFault> known)
    {
        foreach (var cup in (Cup[])[pair.A, pair.B])
        {
            var partner = pair.Other(cup);
            var explained = MastFault.StepsOf(known, cup);
            var slow = cup.Steps.Where(step =>
                partner.Speed(step) >= Breeze && cup.Speed(step) < HighestRatio * partner.Speed(step) && !explained.Contains(step)
            );
            foreach (int[] run in mast.Runs(cup, slow).Where(run => mast.Lasts(cup, run, FewestRecords)))
            {
                double share = run.Sum(cup.Speed) / run.Sum(partner.Speed);
                Prose seen = $"For {run.Length:N0} records the cup reads {share:0%} of {partner.Name}";
                var finding = Stoppage.Of(mast, cup, run).Finding(mast, StallEvidence.Slowed, seen);
                yield return new(finding with { WitnessCount = run.Length }, [cup], run);
            }
        }
    }
}
