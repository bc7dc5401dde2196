namespace WindStats;

/// <summary>How a Weibull treats calms.</summary>
public enum WeibullModel
{
    /// <summary>Calms are a point mass beside the Weibull (Takle and Brown 1978).</summary>
    Hybrid,

    /// <summary>The plain two-parameter Weibull.</summary>
    Ordinary,

    /// <summary>A Weibull shifted along the speed axis (Tuller and Brett 1984).</summary>
    ThreeParameter,
}
