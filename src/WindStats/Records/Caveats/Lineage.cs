namespace WindStats.Records;

/// <summary>What a result inherits from whatever it was made from: which data that is, and all the doubts about it.</summary>
internal readonly record struct Lineage(SiteLabel Label, Caveat[]? Doubts = null)
{
    /// <summary>With more doubts. Of those that have one id and harm the same, the first stays.</summary>
    public Lineage With(params IEnumerable<Caveat> more)
    {
        Caveat[] all = [.. (Doubts ?? []).Concat(more).DistinctBy(caveat => (caveat.Id, caveat.Harms))];
        return this with { Doubts = all.Length > 0 ? all : null };
    }

    public Lineage Keeping(Func<Caveat, bool> keep) => new Lineage(Label).With((Doubts ?? []).Where(keep));

    /// <summary>The lineage of a result made from several things.</summary>
    public static Lineage Of(SiteLabel label, IEnumerable<Lineage> parts) =>
        new Lineage(label).With(parts.SelectMany(part => part.Doubts ?? []));
}
