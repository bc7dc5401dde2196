using OxyPlot.Axes;

namespace WindStats.Charts;

/// <summary>A position on an axis, and the words that stand there.</summary>
internal readonly record struct Tick(double At, string Label);

/// <summary>An axis whose ticks stand for something other than their position, such as a probability.</summary>
internal sealed class LabelledAxis(Tick[] ticks) : LinearAxis
{
    public override void GetTickValues(
        out IList<double> majorLabelValues,
        out IList<double> majorTickValues,
        out IList<double> minorTickValues
    )
    {
        majorLabelValues = [.. ticks.Select(tick => tick.At)];
        majorTickValues = [.. ticks.Select(tick => tick.At)];
        minorTickValues = [];
    }

    protected override string FormatValueOverride(double x) =>
        ticks.Length == 0 ? "" : ticks.MinBy(tick => Math.Abs(tick.At - x)).Label;
}
