using WindStats.Records;

namespace WindStats.Commands;

[Cmdlet(VerbsData.Merge, "WindFrequency")]
[OutputType(typeof(WindFrequency))]
public sealed class MergeWindFrequencyCommand : InputCmdlet
{
    private readonly List<WindFrequency> _tables = [];

    [Parameter]
    public SwitchParameter ByStation { get; set; }

    private protected override string Takes => "frequency tables or fits";

    private protected override bool Take(WindResult result)
    {
        var table =
            result as WindFrequency
            ?? (result is SpeedDistribution { Observed: { } sample } ? WindFrequency.Of(sample) : null);
        if (table is not null)
            _tables.Add(table);
        return table is not null;
    }

    private protected override void Finish() =>
        Write(
            _tables
                .GroupBy(table => ByStation ? table.Label with { Group = null } : default)
                .OrderBy(same => same.Key, SiteLabel.ByStationAndHeight)
                .Select(same => FrequencyMerge.Of([.. same], Feedback))
        );
}
