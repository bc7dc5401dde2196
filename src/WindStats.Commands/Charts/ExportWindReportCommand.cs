using WindStats.Energy;
using WindStats.Reports;

namespace WindStats.Commands;

[Cmdlet(VerbsData.Export, "WindReport", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportWindReportCommand : ChartCmdlet
{
    [Parameter]
    [ValidateNotNull]
    public PowerCurve[] PowerCurve { get; set; } = [];

    [Parameter]
    public double? AirDensity { get; set; }

    [Parameter]
    [ValidateRange(-500.0, 9000.0)]
    public double? Elevation { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Title { get; set; }

    private protected override string Takes => "records, a series or a frequency table";

    private protected override void Begin()
    {
        base.Begin();
        new AirDensityChoice(AirDensity).Validate();
    }

    /// <remarks>The warnings of the analyses go into the report, beside the figures that they concern.</remarks>
    private protected override void Finish()
    {
        var settings = Settings with { PowerCurves = PowerCurve, Air = new(AirDensity, Elevation) };
        Save(() =>
            ReportPage.Of(
                [.. Samples.Select(sample => new SiteAnalysis(sample.Label, sample, settings, Feedback.WarningTo(WriteVerbose)))],
                Title,
                Feedback
            )
        );
    }
}
