using OxyPlot.Axes;

namespace WindStats.Charts;

/// <summary>An axis that is drawn on in one unit and ruled in another, so that the marks need no conversion.</summary>
/// <param name="factor">What a drawn value of 1 reads as.</param>
internal sealed class ScaledAxis(double factor) : LinearAxis
{
    /// <summary>The smallest step that is round as it is read, and leaves room for the labels.</summary>
    protected override double CalculateActualInterval(
        double availableSize,
        double maxIntervalSize,
        double minIntervalCount,
        double maxIntervalCount
    )
    {
        double least = factor * (ActualMaximum - ActualMinimum) * maxIntervalSize / Math.Max(availableSize, maxIntervalSize);
        double power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        double[] steps = [power, 2 * power, 5 * power];
        return steps.FirstOrDefault(step => step >= least, 10 * power) / factor;
    }

    protected override string FormatValueOverride(double x) => Prose.Of($"{x * factor:0.#####}");
}
