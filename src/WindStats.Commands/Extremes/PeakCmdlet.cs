using System.Globalization;
using WindStats.Extremes;
using WindStats.Files;
using WindStats.Records;

namespace WindStats.Commands;

/// <summary>The parameters that say which peaks to take from a record.</summary>
public abstract class PeakCmdlet : AnalysisCmdlet
{
    private ExtremeThreshold[] _found = [];
    private double? _speed;

    private protected PeakCmdlet() { }

    [Parameter]
    public PeakSampling? Sampling { get; set; }

    /// <summary>A speed, or the results of Get-ExtremeThreshold.</summary>
    [Parameter]
    public PSObject?[]? Threshold { get; set; }

    [Parameter]
    [Duration(NumbersAreHours = true)]
    public TimeSpan Separation { get; set; } = StormFinder.DefaultSeparation;

    [Parameter]
    [ValidateShare(0, 1)]
    public double MinimumCoverage { get; set; } = 0.8;

    [Parameter]
    [ValidateRange(1, 12)]
    public int YearStartMonth { get; set; } = 1;

    [Parameter]
    public SwitchParameter Gust { get; set; }

    private protected virtual bool NeedsStorms => false;

    private protected override bool TakesTables => false;

    private protected override void Begin()
    {
        object[] given =
        [
            .. (Threshold ?? [])
                .Select(item => item is null ? null : SavedResultConverter.Restore(item) ?? item.BaseObject)
                .OfType<object>(),
        ];
        _found = [.. given.OfType<ExtremeThreshold>()];
        if (_found.Length < given.Length)
        {
            _speed =
                given is [IConvertible one] && NumberText.Plain(one.ToString(CultureInfo.InvariantCulture)) is >= 0 and var speed
                    ? speed
                    : throw Invalid("-Threshold takes one speed in m/s, or what Get-ExtremeThreshold writes.");
        }
        if (!IsGiven(nameof(Threshold)) && !NeedsStorms)
            return;
        if (Sampling == PeakSampling.Annual)
            throw Invalid(
                "-Threshold, Pareto and Ximis each need storms, so they cannot go with -Sampling Annual. Leave one out."
            );
        Sampling = PeakSampling.Storm;
    }

    private protected List<WindPeak> PeaksOf(Sample sample, PeakSampling? sampling, Feedback feedback) =>
        new PeakSearch
        {
            Threshold = _found.Length > 0 ? Matching(_found, sample.Label, "-Threshold").Threshold : _speed,
            Separation = Separation,
            MinimumCoverage = MinimumCoverage,
            YearStartMonth = YearStartMonth,
            Gust = Gust,
        }.Run(sample, sampling, HasOnlyNumbers, feedback);
}
