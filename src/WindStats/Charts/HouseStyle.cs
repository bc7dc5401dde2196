using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;

namespace WindStats.Charts;

/// <summary>The colours, type and layout that all charts share.</summary>
internal static class HouseStyle
{
    public const string Font = "Arial, Helvetica, sans-serif";

    // Okabe and Ito's palette, which stays distinct under every common colour blindness.
    public static readonly OxyColor Blue = OxyColor.Parse("#0072B2");
    public static readonly OxyColor Vermilion = OxyColor.Parse("#D55E00");
    public static readonly OxyColor Green = OxyColor.Parse("#009E73");
    public static readonly OxyColor Orange = OxyColor.Parse("#E69F00");
    public static readonly OxyColor Purple = OxyColor.Parse("#CC79A7");
    public static readonly OxyColor Sky = OxyColor.Parse("#56B4E9");
    public static readonly OxyColor Yellow = OxyColor.Parse("#F0E442");

    public static readonly OxyColor Ink = OxyColor.Parse("#222222");
    public static readonly OxyColor Grid = OxyColor.Parse("#E2E2E2");
    public static readonly OxyColor Wash = OxyColor.FromAColor(110, Sky);

    public static readonly OxyColor[] CurveColors = [Vermilion, Green, Purple, Ink, Orange, Blue];
    public static readonly LineStyle[] CurveStyles =
    [
        LineStyle.Solid,
        LineStyle.Dash,
        LineStyle.DashDot,
        LineStyle.Dot,
        LineStyle.LongDash,
    ];

    public static PlotModel Model(string title, Prose note)
    {
        var model = new PlotModel
        {
            Title = title,
            Subtitle = note.ToString(),
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = Font,
            DefaultFontSize = 13,
            TitleFontSize = 15,
            SubtitleFontSize = 12,
            TitleHorizontalAlignment = TitleHorizontalAlignment.CenteredWithinView,
            ClipTitle = false,
            TextColor = Ink,
            Background = OxyColors.White,
            PlotAreaBorderColor = OxyColors.Gray,
            Padding = new(10, 10, 18, 8),
        };
        model.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.BottomCenter,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendFontSize = 12,
                LegendMargin = 2,
                LegendPadding = 4,
                LegendItemSpacing = 18,
                LegendLineSpacing = 3,
                LegendSymbolLength = 22,
            }
        );
        return model;
    }

    public static void Apply(Axis axis)
    {
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = Grid;
        axis.TicklineColor = OxyColors.Gray;
        axis.AxislineColor = OxyColors.Gray;
        axis.MinorTickSize = 0;
        axis.MajorTickSize = 4;
        axis.AxisTitleDistance = 8;
        axis.IntervalLength = 45;
        axis.ClipTitle = false;
    }
}
