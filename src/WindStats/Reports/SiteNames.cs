namespace WindStats.Reports;

/// <summary>What a report calls a site. One without a station goes by its file.</summary>
internal static class SiteNames
{
    public static string Of(SiteAnalysis site)
    {
        string station = site.Label.Station ?? (FilesOf(site) is [var onlyFile] ? onlyFile : "Unnamed station");
        return (site.Label with { Station = station }).ToString();
    }

    public static List<string> FilesOf(SiteAnalysis site) =>
        [
            .. site
                .Mast.Sensors.SelectMany(sensor => sensor.Sample.Series?.Sources ?? [])
                .Select(Path.GetFileName)
                .OfType<string>()
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];
}
