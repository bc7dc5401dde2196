namespace WindStats.Files;

/// <summary>The list of known formats. Each describes a file that is its own, and gives null for any other.</summary>
internal static class FileFormats
{
    private const string Tag = @"<[?!a-z][^,;\t]*>";
    private const string JsonStart = @"[\[{]\s*([\[{""]|$)";

    private static readonly TextPattern Markup = new($@"^\s*({Tag}|{JsonStart})");

    private static readonly (WindFileFormat Format, Func<TextFile, TableLayout?> Describe)[] Known =
    [
        (WindFileFormat.WindStats, OwnFormat.Describe),
        (WindFileFormat.EnvironmentCanada, EnvironmentCanada.Describe),
        (WindFileFormat.Ndbc, Ndbc.Describe),
        (WindFileFormat.Knmi, Knmi.Describe),
        (WindFileFormat.Dwd, Dwd.Describe),
        (WindFileFormat.Isd, Isd.Describe),
        (WindFileFormat.Isd, IsdFixed.Describe),
        (WindFileFormat.IsdLite, IsdLite.Describe),
        (WindFileFormat.IowaMesonet, IowaMesonet.Describe),
        (WindFileFormat.MetEireann, MetEireann.Describe),
        (WindFileFormat.Epw, Epw.Describe),
        (WindFileFormat.Tmy3, Tmy3.Describe),
        (WindFileFormat.Srw, Srw.Describe),
        (WindFileFormat.WindToolkit, WindToolkit.Describe),
        (WindFileFormat.OpenMeteo, OpenMeteo.Describe),
        (WindFileFormat.NasaPower, NasaPower.Describe),
        (WindFileFormat.Toa5, Toa5.Describe),
        (WindFileFormat.Windographer, Windographer.Describe),

        // A LOGR's header would pass for a SymphoniePRO's, and an LCD's for that of GHCN daily.
        (WindFileFormat.NrgLogr, NrgLogr.Describe),
        (WindFileFormat.Nrg, Nrg.Describe),
        (WindFileFormat.Lcd, Lcd.Describe),
        (WindFileFormat.GhcnDaily, GhcnDaily.Describe),
        (WindFileFormat.GhcnHourly, GhcnHourly.Describe),
        (WindFileFormat.Gsod, Gsod.Describe),
        (WindFileFormat.Tmy2, Tmy2.Describe),
        (WindFileFormat.Pvgis, Pvgis.Describe),
        (WindFileFormat.Meteostat, Meteostat.Describe),
        (WindFileFormat.MeteoFrance, MeteoFrance.Describe),
        (WindFileFormat.Kma, Kma.Describe),
        (WindFileFormat.WeatherUnderground, WeatherUnderground.Describe),
        (WindFileFormat.Davis, Davis.Describe),
        (WindFileFormat.WindCube, WindCube.Describe),
    ];

    public static TableLayout Recognise(TextFile file, ImportOptions options)
    {
        if (file.Content.Container is { } container)
            return container.Layout(file, options);
        foreach (var (format, describe) in Known.Where(known => options.Format is null || known.Format == options.Format))
        {
            if (describe(file) is { } table)
                return table with { Format = format };
        }
        if (options.Format is { } named and not WindFileFormat.Delimited)
            throw new WindStatsException(
                Fault.WrongFormat,
                $"The file does not have the layout of {named}. Leave -Format out to have it recognised."
            );
        if (WaspTab.Recognises(file.Lines) || FrequencyCsv.Recognises(file))
            throw new WindStatsException(
                Fault.WrongFormat,
                "This is a frequency table, not a series of records. Read it with Import-WindFrequency."
            );
        if (Markup.IsIn(file.Lines[0]))
            throw new WindStatsException(
                Fault.WrongFormat,
                "This is XML, a web page or other markup, not a table. "
                    + "Parse it yourself and pipe the rows to ConvertTo-WindRecord; for a .wtg file, use Import-PowerCurve."
            );
        var general = HeaderSearch.Find(LongLayout.Pivoted(file, options) ?? file, options);
        bool userInsists = options.Format is not null || options.SpeedColumn is not null;
        if (!userInsists && PowerCurveFile.Recognises(general))
            throw new WindStatsException(
                Fault.WrongFormat,
                "This looks like a power curve, not a series of records. "
                    + "Read it with Import-PowerCurve, or insist with -Format Delimited."
            );
        if (options.Format is null && SpeedHistogram.Recognises(general))
            throw new WindStatsException(
                Fault.WrongFormat,
                "This looks like a table of speeds and how often they blow, not a series of records. "
                    + "Read it with Import-WindFrequency, or insist with -Format Delimited."
            );
        return general;
    }
}
