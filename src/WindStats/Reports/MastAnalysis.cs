using WindStats.Charts;
using WindStats.Records;

namespace WindStats.Reports;

/// <summary>The analyses that look across the heights and sensors of one station. A lone series is a mast of one sensor.</summary>
internal sealed class MastAnalysis
{
    /// <param name="sensors">From the lowest up.</param>
    public MastAnalysis(IReadOnlyList<SiteAnalysis> sensors)
    {
        Sensors = sensors;
        Shear = sensors[0].Part(FitShear);
    }

    public IReadOnlyList<SiteAnalysis> Sensors { get; }

    public LazyAnalysis<ShearProfile> Shear { get; }

    /// <summary>What the sensors' labels have in common.</summary>
    public SiteLabel Label => Sensors is [var only] ? only.Label : Sensors[0].Label with { Height = null, Sensor = null };

    private SiteSettings Settings => Sensors[0].Settings;

    public static MastAnalysis Of(IEnumerable<Sample> samples, SiteSettings settings, Feedback feedback) =>
        new([.. samples.Select(sample => new SiteAnalysis(sample.Label, sample, settings, feedback))]);

    /// <summary>A sensor's name among the others of its station.</summary>
    public static string NameOf(SiteLabel sensor)
    {
        string name = new SiteLabel(Station: null, sensor.Height, Sensor: sensor.Sensor).ToString();
        return name.Length > 0 ? name : "Unknown height";
    }

    /// <summary>From the top down, as they stand on the mast.</summary>
    public List<TimePanel> TimePanels() =>
        [
            .. Sensors
                .OrderByDescending(sensor => sensor.Label.Height)
                .Select(sensor => new TimePanel(
                    NameOf(sensor.Label),
                    sensor.Sample.RequireTimeline("A time series"),
                    sensor.Findings.Value
                )),
        ];

    private ShearProfile FitShear(Feedback feedback) =>
        ShearProfile.Of(
            [.. Sensors.Select(sensor => sensor.Sample.RequireSeries("Shear").Weighed(null))],
            Settings.Weighting,
            feedback
        );
}
