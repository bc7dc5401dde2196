namespace WindStats;

/// <summary>How a site's speeds are predicted from a reference's.</summary>
public enum CorrelationMethod
{
    /// <summary>The line through the means that keeps the site's variance.</summary>
    VarianceRatio,

    /// <summary>Least squares, with the scatter that was seen about it.</summary>
    Matrix,

    /// <summary>A line through the two sets of speeds, each sorted by itself.</summary>
    SpeedSort,

    /// <summary>The line of least distance at right angles.</summary>
    Orthogonal,

    /// <summary>Ordinary least squares. It narrows the distribution, and so understates the power.</summary>
    LeastSquares,

    /// <summary>The ratio of the mean speeds.</summary>
    Ratio,
}
