namespace WindStats.Mast;

/// <summary>A run in which a sensor stood still or dragged. In the cold it is ice, and otherwise only a stall.</summary>
/// <param name="Cup">The cup, or one that has the vane.</param>
/// <param name="Steps">The run.</param>
/// <param name="Temperature">Its median in °C; null without a thermometer.</param>
internal sealed record Stoppage(Cup Cup, int[] Steps, double? Temperature)
{
    public bool IsCold => Temperature <= MastTable.Cold;

    public bool IsWarm => Temperature > MastTable.Cold;

    public static Stoppage Of(MastTable mast, Cup cup, int[] steps) => new(cup, steps, mast.Temperature(cup, steps));

    /// <param name="mast">The table of the steps.</param>
    /// <param name="evidence">What shows it.</param>
    /// <param name="observation">The same in words, as the start of a sentence.</param>
    public WindFinding Finding(MastTable mast, StallEvidence evidence, Prose observation)
    {
        var kind = IsCold ? FindingKind.Icing : FindingKind.Stall;
        string remedy = evidence == StallEvidence.FrozenVane ? "Clear it" : "Drop them";
        Prose advice = $"{observation}{Verdict(evidence)}. {remedy} with Repair-WindRecord -Remove {kind}.";
        return mast.Finding(kind, Cup, Steps, advice) with { Value = Temperature, Evidence = evidence };
    }

    private string Verdict(StallEvidence evidence)
    {
        if (Temperature is not { } degrees)
            return ". No temperature says whether that is ice";
        if (IsWarm)
            return Prose.Of($", at {degrees:0.#} °C: too warm for ice, so the sensor may be failing");
        string cause = evidence == StallEvidence.Alone ? "suspect ice, though a calm looks the same" : "ice";
        return Prose.Of($", at {degrees:0.#} °C: {cause}");
    }
}
