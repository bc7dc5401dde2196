using OxyPlot.Axes;

namespace WindStats.Charts;

/// <summary>An axis whose ticks stand for something other than their position, such as a probability.</summary>
internal sealed class LabelledAxis((double At, string Label)[] ticks) : LinearAxis
{
    public override void GetTickValues(
        out IList<double> majorLabelValues,
        out IList<double> majorTickValues,
        out IList<double> minorTickValues
    ) =>
        (majorLabelValues, majorTickValues, minorTickValues) = (
            [.. ticks.Select(tick => tick.At)],
            [.. ticks.Select(tick => tick.At)],
            []
        );

    protected override string FormatValueOverride(double x) =>
        ticks.Length == 0 ? "" : ticks.MinBy(tick => Math.Abs(tick.At - x)).Label;
}
