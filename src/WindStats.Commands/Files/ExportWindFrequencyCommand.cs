using WindStats.Files;

namespace WindStats.Commands;

[Cmdlet(VerbsData.Export, "WindFrequency", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportWindFrequencyCommand : ExportCmdlet
{
    [Parameter]
    [ValidateRange(-90.0, 90.0)]
    public double? Latitude { get; set; }

    [Parameter]
    [ValidateRange(-180.0, 360.0)]
    public double? Longitude { get; set; }

    private protected override string Takes => "a table from Get-WindFrequency, or records";

    private protected override void Finish()
    {
        List<WindFrequency> tables =
        [
            .. Collector
                .Sites.SelectMany(site => site.Split(Feedback))
                .Select(WindFrequency.Of)
                .Select(table => table with { Latitude = Latitude ?? table.Latitude, Longitude = Longitude ?? table.Longitude }),
        ];
        if (!Target.EndsWith(".tab", StringComparison.OrdinalIgnoreCase))
            Save(stream => FrequencyCsv.Write(stream, tables));
        else if (tables is [var only])
            Save(stream => WaspTab.Write(stream, only, Feedback));
        else
            throw new WindStatsException(
                Fault.SeveralStations,
                $"A .tab file holds one table, and there are {tables.Count}. "
                    + $"Export them one by one, join them with Merge-WindFrequency, or write a .csv file."
            );
    }
}
