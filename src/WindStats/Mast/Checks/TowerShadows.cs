namespace WindStats.Mast;

/// <summary>Turns the sectors of a mast's profiles into faults.</summary>
internal static class TowerShadows
{
    public static List<MastFault> In(MastTable mast, IEnumerable<List<ShadowProfile>> periodsOfEachPair)
    {
        var faults = periodsOfEachPair.SelectMany(periods => periods.SelectMany(period => FaultsOf(mast, period, periods)));

        // A cup with several partners shows the same shadow against each.
        List<MastFault> distinct = [];
        foreach (var fault in faults.OrderByDescending(fault => fault.Steps.Length))
        {
            var known = MastFault.StepsOf(distinct, fault.Cups[0]);
            if (2 * fault.Steps.Count(known.Contains) < fault.Steps.Length)
                distinct.Add(fault);
        }
        return distinct;
    }

    private static IEnumerable<MastFault> FaultsOf(MastTable mast, ShadowProfile period, List<ShadowProfile> periods)
    {
        var pair = period.Pair;
        int place = periods.IndexOf(period);

        // Light winds at either end are in the shadow too, as far as both cups stood on the mast.
        int first = place == 0 ? Array.Find(pair.A.Steps, pair.B.Has) : period.Steps[0];
        int last = place == periods.Count - 1 ? Array.FindLast(pair.A.Steps, pair.B.Has) : periods[place + 1].Steps[0] - 1;
        foreach (var sector in period.Sectors)
        {
            var cup = sector.Low;
            int[] steps = Array.FindAll(cup.Steps, step => step >= first && step <= last && sector.Holds(pair.Direction(step)));
            string move = periods.Count > 1 ? " It holds for this period only, so a boom or vane was moved." : "";
            Prose advice =
                $"From {sector.From:0}° to {sector.To:0}° this cup reads up to {sector.Deficit:0%} less than "
                + $"{pair.Other(cup).Name}: it is in a wake, most likely the tower's.{move} "
                + $"Drop those records with Repair-WindRecord -Remove TowerShadow.";
            var finding = mast.Finding(FindingKind.TowerShadow, cup, steps, advice) with
            {
                Start = new(mast.Ticks[first]),
                End = new(mast.Ticks[last]),
                FromDirection = sector.From,
                ToDirection = sector.To,
                Value = sector.Deficit,
                WitnessCount = sector.Steps.Length,
            };
            yield return new(finding, [cup], steps);
        }
    }
}
