using WindStats.Files;

namespace WindStats.Tests;

public class TimeColumnTests
{
    private const string OverMidnight = "2020-03-13 22:00|2020-03-13 23:00|2020-03-14 00:00|2020-03-14 01:00";

    [Theory]
    [InlineData("Date,Klo", "2020-03-13,22|2020-03-13,23|2020-03-14,0|2020-03-14,1")]
    [InlineData("Date,Klo", "13.3.2020,2200|13.3.2020,2300|14.3.2020,0000|14.3.2020,0100")]
    [InlineData("Klo,x,Date", "22:00,1,2020-03-13|23:00,1,2020-03-13|00:00,1,2020-03-14|01:00,1,2020-03-14")]
    [InlineData("Date,Hour ending", "3/13/2020,22|3/13/2020,23|3/13/2020,24|3/14/2020,1")]
    [InlineData("Pvm,Klo", "20200313,22|20200313,23|20200314,0|20200314,1")]
    [InlineData("Aika", "2020031322|2020031323|2020031400|2020031401")]
    [InlineData("Aika", "1584136800|1584140400|1584144000|1584147600")]
    [InlineData("Aika", "43903.916667|43903.958333|43904|43904.041667")]
    [InlineData(
        "Export date,Obs",
        "2021-01-01,2020-03-13 22:00|2021-01-01,2020-03-13 23:00|2021-01-01,2020-03-14 00:00|2021-01-01,2020-03-14 01:00"
    )]
    public void The_time_is_found_under_any_name(string header, string rows)
    {
        using var file = Table(header, rows);

        string times = Times(file);

        Assert.Equal(OverMidnight, times);
        Assert.Empty(file.Warnings);
    }

    [Fact]
    public void Minutes_are_found_after_the_hour()
    {
        using var file = Table(
            "Date,a,b",
            "2020-03-13,22,0|2020-03-13,22,30|2020-03-13,23,0|2020-03-13,23,30|2020-03-14,0,0|2020-03-14,0,30"
        );

        string times = Times(file);

        Assert.EndsWith("23:00|2020-03-13 23:30|2020-03-14 00:00|2020-03-14 00:30", times, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("40001|40002|40003|40004")]
    [InlineData("100000001|100000002|100000003|100000004")]
    public void A_counter_is_no_time(string rows)
    {
        using var file = Table("Record", rows);

        var records = file.Read();

        Assert.All(records, record => Assert.Null(record.Time));
    }

    [Theory]
    [InlineData("2020-03-13,1|2020-03-13,2|2020-03-14,1|2020-03-14,2", false)]
    [InlineData("2020-03-13,a|2020-03-13,b|2020-03-14,a|2020-03-14,b", false)]
    [InlineData("2020-03-13,7.5|2020-03-13,3.1|2020-03-14,4.4|2020-03-14,2.9", true)]
    public void Dates_that_repeat_are_warned_of_unless_labels_tell_them_apart(string rows, bool warns)
    {
        using var file = Table("Date,x", rows);

        var records = file.Read();

        Assert.All(records, record => Assert.Equal(TimeSpan.Zero, record.Time!.Value.TimeOfDay));
        Assert.Equal(warns, file.Warnings.Exists(warning => warning.Contains("-TimeColumn", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("2021-11-07 01:00 CDT|2021-11-07 01:00 CST", null, "2021-11-07 06:00|2021-11-07 07:00")]
    [InlineData("2021-10-31 01:00 IST|2021-10-31 01:00 GMT", null, "2021-10-31 00:00|2021-10-31 01:00")]
    [InlineData("2021-01-01 12:00 IST", "Asia/Kolkata", "2021-01-01 06:30")]
    [InlineData("2021-01-01 12:00 CST", "Asia/Shanghai", "2021-01-01 04:00")]
    [InlineData("2021-01-01 12:00 PST", "Asia/Manila", "2021-01-01 04:00")]
    [InlineData("2021-07-01 12:00 MEZ", "Europe/Berlin", "2021-07-01 11:00")]
    [InlineData("1/13/2021 3:00 PM EST", null, "2021-01-13 20:00")]
    [InlineData("2021-01-01 12:00 XYT|2021-01-01 13:00 XYT", null, "2021-01-01 12:00|2021-01-01 13:00")]
    public void A_zone_name_is_read_by_the_evidence(string rows, string? zone, string expected)
    {
        using var file = Table("Time", rows);

        string times = Times(file, new() { TimeZone = zone });

        Assert.Equal(expected, times);
    }

    [Theory]
    [InlineData("2021-01-01 12:00 IST")]
    [InlineData("2021-01-01 12:00 CST")]
    [InlineData("2021-01-01 12:00 XYT|2021-07-01 12:00 XYST")]
    public void A_zone_name_in_doubt_is_refused(string rows)
    {
        using var file = Table("Time", rows);

        var failure = Assert.Throws<WindStatsException>(() => file.Read());

        Assert.Contains("-TimeZone", failure.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_zone_in_the_name_of_the_hour_places_the_stamps()
    {
        using var file = Table("Date,HOUR-MST", "2021-07-01,12");

        string times = Times(file, new() { TimeZone = "America/Denver" });

        Assert.Equal("2021-07-01 19:00", times);
    }

    [Fact]
    public void Unix_time_passes_through_1970()
    {
        using var file = Table("Unix time", "-3600|0|3600");

        string times = Times(file);

        Assert.Equal("1969-12-31 23:00|1970-01-01 00:00|1970-01-01 01:00", times);
    }

    // 13 March 2020 is day 43903 of the 1900 system, which starts 1462 days before the other.
    [Theory]
    [InlineData(0, 43903)]
    [InlineData(1, 42441)]
    public void A_workbook_has_its_time_beside_its_date(int is1904, int day)
    {
        using var file = new TemporaryFile(Workbook(is1904, day, "0", "0.5", "1"), "wind.xlsx");

        string times = Times(file);

        Assert.Equal("2020-03-13 00:00|2020-03-13 12:00|2020-03-14 00:00", times);
    }

    private static TemporaryFile Table(string header, string rows) =>
        new($"{header},Speed (m/s)\n" + string.Concat(rows.Split('|').Select(row => $"{row},5.5\n")));

    private static string Times(TemporaryFile file, ImportOptions? options = null) =>
        string.Join('|', file.Read(options).Select(record => Prose.Of($"{record.Time}")));

    private static byte[] Workbook(int is1904, int day, params string[] clocks)
    {
        const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
        const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        string[] names = ["Date", "Time", "Speed (m/s)"];
        string header = string.Concat(names.Select(name => $"<c t='inlineStr'><is><t>{name}</t></is></c>"));
        var rows = clocks.Select(clock =>
            Prose.Of($"<row><c s='1'><v>{day}</v></c><c s='2'><v>{clock}</v></c><c><v>5</v></c></row>")
        );
        return TemporaryFile.Zip(
            (
                "xl/workbook.xml",
                Prose.Of($"<workbook {Main} xmlns:r='{Links}'><workbookPr date1904='{is1904}'/>")
                    + "<sheets><sheet name='S' sheetId='1' r:id='s'/></sheets></workbook>"
            ),
            (
                "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                    + $"<Relationship Id='s' Type='{Links}/worksheet' Target='worksheets/sheet.xml'/></Relationships>"
            ),
            (
                "xl/styles.xml",
                $"<styleSheet {Main}><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='20'/></cellXfs></styleSheet>"
            ),
            (
                "xl/worksheets/sheet.xml",
                $"<worksheet {Main}><sheetData><row>{header}</row>{string.Concat(rows)}</sheetData></worksheet>"
            )
        );
    }
}
