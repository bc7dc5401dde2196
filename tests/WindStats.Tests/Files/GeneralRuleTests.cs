using System.Text;
using WindStats.Files;

namespace WindStats.Tests;

public class GeneralRuleTests
{
    private const string Plain = "time,speed (m/s),direction (°)\n2020-03-13 23:00,5.5,270\n2020-03-14 00:00,6.25,90\n";
    private const string Expected = "2020-03-13 23:00 5.5 270|2020-03-14 00:00 6.25 90";

    [Theory]
    [InlineData("TIME;SPEED (M/S);DIRECTION\r\n13.03.2020 23:00;5,5;270\r\n14.03.2020 00:00;6,25;90\r\n;;\r\n")]
    [InlineData("sep=;\ntime;speed m/s;dir\r2020-03-13T23:00:00;5.5;270\r\r2020-03-13T24:00:00;6.25;90")]
    [InlineData(
        "Wind speed at the pier\n\nSite,Pier\nMean wind speed,5.9\ntime,speed,direction\n,m/s,deg\n3/13/2020 11:00 PM,5.5,W\n3/14/2020 12:00 AM,6.25,East\n"
    )]
    [InlineData(
        "Units,wind speed in m/s\nElevation,12\nLatitude,50\ntime,speed [m s-1],direction\n13 Mar 2020 23:00,5.5,270\n14-MAR-20 00:00,6.25,90\n"
    )]
    [InlineData("date | time | wind_speed_ms | wind_dir\n2020/03/13 | 2300 | 5.5 | 270\n2020/03/14 | 0 | 6.25 | 90\n")]
    [InlineData("time                speed (m/s)   direction\n2020-03-13 23:00    5.5   270\n2020-03-14 00:00    6.25  90\n")]
    [InlineData(
        "Date        Time   Wind speed m/s   Wind direction\n----------  -----  --------------   --------------\n2020-03-13  23:00  5.5   270\n2020-03-14  00:00  6.25  90\n"
    )]
    [InlineData("\"time\" \"speed_mps\" \"wd\"\n\"2020-03-13 23:00\" 5.5 270\n\"2020-03-14 00:00\" 6.25 90\n")]
    [InlineData(
        "Jahr\tMonat\tTag\tStunde\tWindböe (km/h)\tWindgeschwindigkeit (km/h)\tWindrichtung\n2020\t3\t13\t23\t50\t19,8\tW\n2020\t3\t13\t24\t50\t22,5\tO\n"
    )]
    [InlineData("Date;Vitesse du vent (km/h);Direction du vent\n13 mars 2020 23h00;19,8;O\n14 mars 2020 00h00;22,5;E\n")]
    [InlineData(
        "Fecha;Hora;Racha (km/h);Velocidad del viento (km/h);Dirección del viento\n13/03/2020;23:00;60;19,8;270\n14/03/2020;0:00;60;22,5;90\n"
    )]
    [InlineData("NUM_POSTE;AAAAMMJJHH;FF (m/s);QFF;DD;QDD\n1;2020031323;5.5;1;270;1\n1;2020031400;6.25;1;90;1\n")]
    [InlineData("dt,wind_speed (m/s),wind_deg,wind_gust\n1584140400,5.5,270,9\n1584144000,6.25,90,9\n")]
    [InlineData("time,speed (m/s),dir\n43903.958333,5.5,270\n43904,6.25,90\n")]
    [InlineData("time,WS10m (m/s),WD10m\n20200313:2300,5.5,270\n20200314:0000,6.25,90\n")]
    [InlineData("time,speed (m/s),dir\n2020-03-14T01:00:00+02:00,5.5,270\n2020-03-13T19:00:00.000-0500,6.25,90\n")]
    [InlineData(
        "time,speed (m/s),dir\n\"Friday, March 13, 2020 11:00:00 p.m.\",5.5,270\n\"Sat, 14 Mar 2020 00:00:00 GMT\",6.25,90\n"
    )]
    [InlineData("time,u10 (m/s),v10 (m/s),w10\n2020-03-13 23:00,5.5,0,9\n2020-03-14 00:00,-6.25,0,9\n")]
    [InlineData(
        "Year,DOY,Hour,Max speed,Speed SD,Speed flag,Vertical speed,Rotor speed,Avg speed (m/s),Dir\n2020,73,23,9,1,0,1,14,5.5,270\n2020,74,0,9,1,0,1,14,6.25,90\n"
    )]
    [InlineData(
        "Date Time,p (mbar),wv (m/s),max. wv (m/s),wd (deg)\n13.03.2020 23:00:00,990,5.5,9,270\n14.03.2020 00:00:00,990,6.25,9,90\n"
    )]
    [InlineData(
        ",time,Wind speed at hub height,direction\n0,2020-03-13 23:00,19.8 km/h,270°\n1,2020-03-14 00:00,22.5 km/h,90°\n"
    )]
    [InlineData(
        "time,\"Wind speed\n(0.1 m/s)\",direction,remark\n2020-03-13 23:00,55,270,\"two\nlines\"\n2020-03-14 00:00,62.5,90,5\" of rain\n"
    )]
    [InlineData(
        "time,speed (m/s),dir\n2020-03-13 23:00,5.5,270\n# checked\ntime,speed (m/s),dir\n2020-03-13 23:30\n2020-03-14 00:00,6.25,90\nEnd of report\n"
    )]
    [InlineData("time,ws_10,ws_80 (m/s),ws_100,wd_10,wd_75\n2020-03-13 23:00,1,5.5,,1,270\n2020-03-14 00:00,1,6.25,NaN,1,90\n")]
    [InlineData("Date,Time,Speed (m/s),Speed_q,P_avg,Dir\n3/13/20,11:00 p,5.5,1,500,W\n3/14/20,12:00 a,6.25,1,500,E\n")]
    [InlineData(
        "Year Month Day Hour Minutes in YYYY,MM,DD,HH24,MI format in Local time,Wind speed in km/h,Wind direction\n2020,03,13,23,00,19.8,270\n2020,03,14,00,00,22.5,90\n"
    )]
    public void The_same_wind_however_it_is_written(string text)
    {
        using var file = new TemporaryFile(text);
        Assert.Equal(Expected, file.Text());
        Assert.Empty(file.Warnings);
    }

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1252, false)]
    public void Encodings(int codePage, bool withMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        using var file = new TemporaryFile([
            .. withMark ? encoding.Preamble : [],
            .. encoding.GetBytes("station,speed (m/s)\nZürich,5\n"),
        ]);
        Assert.Equal("Zürich", file.Read().Single().Station);
    }

    [Theory]
    [InlineData("5.5\n6.25\n", "5.5|6.25")]
    [InlineData("5,5\n6,25\nNA\n", "5.5|6.25")]
    [InlineData("Wind speed\nspeed\n5,5\nCalm\n", "5.5|0")]
    [InlineData("speed,dir\n0,0\n3,360\n3,VRB\n3,999\n3,\n-1,10\n99,10\n", "0|3 0|3|3|3")]
    public void An_unnamed_unit_is_assumed_with_one_warning(string text, string expected)
    {
        using var file = new TemporaryFile(text);
        Assert.Equal(expected, file.Text());
        Assert.Contains("m/s is assumed", Assert.Single(file.Warnings));
    }

    [Theory]
    [InlineData("speed (km/h)", 99, 27.5)]
    [InlineData("Wind [kt]", 36, 18.52)]
    [InlineData("windspeedMPH", 10, 4.4704)]
    [InlineData("Vitesse (noeuds)", 36, 18.52)]
    [InlineData("Spd80mS_kmh", 36, 10)]
    [InlineData("speed (ft/s)", 10, 3.048)]
    public void Units_in_headers(string header, int written, double speed)
    {
        using var file = new TemporaryFile($"{header}\n{written}\n");
        Assert.Equal(speed, file.Read().Single().Speed, 1e-12);
    }

    [Theory]
    [InlineData("2020-03-14 01:00,about 5,90", "'about 5' in column")]
    [InlineData("Total,11.75,360", "'Total' in column 'time'")]
    [InlineData("2020-03-14 01:00,5,5,90", "4 cells under 3")]
    [InlineData("2020-02-30 01:00,5,90", "'2020-02-30 01:00'")]
    public void An_unreadable_row_is_counted_and_located(string row, string words)
    {
        using var file = new TemporaryFile($"{Plain}\n{row}\n{row}\n");
        Assert.Equal(Expected, file.Text());
        Assert.Contains("2 unreadable rows. The first is line 5: " + words, Assert.Single(file.Warnings));
    }

    [Theory]
    [InlineData("01/02/2020 22:00|01/02/2020 23:00|02/02/2020 00:00|02/02/2020 01:00", "2020-02-01")]
    [InlineData("01/02/2020 22:00|01/02/2020 23:00|01/03/2020 00:00|01/03/2020 01:00", "2020-01-02")]
    [InlineData("01/02/2020|05/07/2020|03/25/2020", "2020-01-02")]
    [InlineData("20-01-13 22:00|20-01-13 23:00|20-01-14 00:00|20-01-14 01:00", "2020-01-13")]
    [InlineData("13/01/20 22:00|13/01/20 23:00", "2020-01-13")]
    public void Day_or_month_first_is_decided_for_the_whole_file(string stamps, string firstDay)
    {
        using var file = new TemporaryFile("time,speed (m/s)\n" + stamps.Replace("|", ",5\n", StringComparison.Ordinal) + ",5");
        Assert.StartsWith(firstDay, file.Text());
    }

    [Fact]
    public void A_totals_row_does_not_turn_hours_into_minutes()
    {
        using var file = new TemporaryFile(
            "year,month,day,hour,speed (m/s),dir\n2020,3,13,23,5.5,270\n2020,3,14,0,6.25,90\n2020,3,14,1,,\nTotal,9,41,124,11.75,360\n"
        );
        Assert.Equal(Expected, file.Text());
    }

    [Fact]
    public void A_row_that_breaks_off_in_its_speed_is_not_read()
    {
        using var file = new TemporaryFile(Plain + "2020-03-14 01:00,1");
        Assert.Equal(Expected, file.Text());
        Assert.Contains("line 4", Assert.Single(file.Warnings));
    }

    [Fact]
    public void A_column_of_wave_heights_is_not_the_sensors()
    {
        using var file = new TemporaryFile("speed (m/s),height\n5,1.1\n6,1.2\n7,1.4\n8,1.5\n");
        Assert.All(file.Read(), record => Assert.Null(record.Height));
    }

    [Fact]
    public void Blocks_join_without_a_seam()
    {
        var rows = Enumerable
            .Range(0, 60_000)
            .Select(i => Prose.Of($"{Start.AddMinutes(i):dd/MM/yyyy HH:mm},{i % 50},{(i % 7 == 0 ? "\"a\r\nb\"" : "")}"));
        using var file = new TemporaryFile($"time,speed (m/s),note\r\n{string.Join("\r\n", rows)}\r\n01/01/2002 00:00,x");
        Assert.Equal(
            Enumerable.Range(0, 60_000).Select(i => ((DateTime?)Start.AddMinutes(i), (double)(i % 50))),
            file.Read().Select(record => (record.Time, record.Speed))
        );
        Assert.Contains($"line {60_002 + 8572}:", Assert.Single(file.Warnings));
    }

    [Fact]
    public void Archives_and_workbooks()
    {
        using var gzip = new TemporaryFile([.. TemporaryFile.Gzip(Plain[..40]), .. TemporaryFile.Gzip(Plain[40..])]);
        using var zip = new TemporaryFile(TemporaryFile.Zip(("readme.txt", "About this data"), ("data.csv", Plain)));
        using var book = new TemporaryFile(
            TemporaryFile.Workbook(
                ("Notes", "About"),
                ("Wind", "Title|Date,Time,Speed (m/s),Dir|@43903,@0.958333333,5.5,270|@43904,@0,6.25,90"),
                ("Other", "speed (m/s)|1")
            )
        );
        Assert.All([gzip, zip, book], file => Assert.Equal(Expected, file.Text()));
        Assert.Contains("readme.txt", Assert.Single(zip.Warnings));
        Assert.Contains("-Worksheet", Assert.Single(book.Warnings));
        Assert.Equal("1", book.Text(new() { Worksheet = "other" }));
        Fails(Fault.WorksheetNotFound, () => book.Read(new() { Worksheet = "None" }));
    }

    [Fact]
    public void Short_numbers_read_as_the_framework_reads_them()
    {
        IEnumerable<string> texts = [""];
        for (int length = 1; length <= 5; length++)
        {
            texts = [.. texts.SelectMany(text => "0159.-e ", (text, next) => text + next)];
            Assert.All(texts, text =>
                Assert.Equal(
                    double.TryParse(
                        text,
                        System.Globalization.NumberStyles.Float,
                        System.Globalization.CultureInfo.InvariantCulture,
                        out double value
                    ) && double.IsFinite(value)
                        ? value
                        : double.NaN,
                    NumberText.Plain(text)
                )
            );
        }
    }
}
