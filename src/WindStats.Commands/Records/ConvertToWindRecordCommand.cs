using WindStats.Files;

namespace WindStats.Commands;

[Cmdlet(VerbsData.ConvertTo, "WindRecord")]
[OutputType(typeof(WindRecord))]
public sealed class ConvertToWindRecordCommand : InputCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? SpeedProperty { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? DirectionProperty { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? TimeProperty { get; set; }

    [Parameter]
    public SpeedUnit? Unit { get; set; }

    [Parameter]
    [ValidateRange(0.01, 50_000.0)]
    public double? Height { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Station { get; set; }

    [Parameter]
    public DateOrder? DateOrder { get; set; }

    private protected override bool NeedsInput => false;

    private protected override bool TimesAreOptional => false;

    private protected override string?[] Required => [DirectionProperty, TimeProperty];

    private protected override PropertyReader NewReader() => new(PropertyReader.UnitOf(Unit, SpeedProperty), DateOrder);

    private protected override string PropertyFor(string name) =>
        name switch
        {
            nameof(WindRecord.Speed) => SpeedProperty,
            nameof(WindRecord.Direction) => DirectionProperty,
            nameof(WindRecord.Time) => TimeProperty,
            _ => null,
        } ?? name;

    private protected override bool RereadsRecords =>
        (SpeedProperty ?? DirectionProperty ?? TimeProperty) is not null || Unit is not null;

    private protected override void Take(WindRecord record) =>
        WriteObject(record with { Height = Height ?? record.Height, Station = Station ?? record.Station });

    private protected override void Take(WindSeries series) => Unpack(series.Records);
}
