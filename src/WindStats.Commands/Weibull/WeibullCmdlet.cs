using WindStats.Weibull;

namespace WindStats.Commands;

/// <summary>The parameters that all Weibull fitting shares.</summary>
public abstract class WeibullCmdlet : AnalysisCmdlet, ITakesPath
{
    private protected WeibullCmdlet() { }

    [Parameter(Position = 0)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public PSObject[] Path { get; set; } = [];

    [Parameter]
    [ValidateRange(0.001, 20.0)]
    public double? BinWidth { get; set; }

    [Parameter]
    public SwitchParameter AtRecordedSpeed { get; set; }

    [Parameter]
    [ValidateShare(0.0001, 0.2)]
    public double Significance { get; set; } = 0.05;

    private protected static Takes Speeds { get; } =
        new("records, a series, a frequency table, numbers in m/s or objects with a Speed property") { Tables = true };

    private protected WeibullSettings Completed(WeibullSettings settings) =>
        settings with
        {
            BinWidth = BinWidth,
            AtRecordedSpeed = AtRecordedSpeed,
            Significance = Significance,
        };
}
