namespace WindStats;

/// <summary>How the parameters of a Weibull are estimated.</summary>
public enum WeibullMethod
{
    MaximumLikelihood,
    ModifiedMaximumLikelihood,
    IntervalLikelihood,
    LogMoment,
    LeastSquares,
    WeightedLeastSquares,
    Moments,
    Justus,
    Lysen,
    EnergyPattern,
    Wasp,
    CensoredLikelihood,
}
