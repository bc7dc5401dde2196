namespace WindStats.Weibull;

/// <summary>The best Weibull at one location, and how badly it fits: the less the better.</summary>
internal readonly record struct TrialFit(WeibullParameters Weibull, double Misfit);
