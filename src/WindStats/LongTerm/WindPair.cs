namespace WindStats.LongTerm;

/// <summary>The winds of one interval at the reference and at the site. Its time is the reference's stamp.</summary>
internal readonly record struct WindPair(
    long Ticks,
    double Reference,
    double ReferenceDirection,
    double Site,
    double SiteDirection
);
