using System.Globalization;
using WindStats.Files;

namespace WindStats.Tests;

/// <summary>Export-Csv writes a time as DateTime.ToString() does in the current culture.</summary>
public class CultureStampTests
{
    private static readonly DateTime[] Times =
        [.. Enumerable.Range(0, 30).Select(i => new DateTime(2021, 3, 12, 0, 4, 5).AddHours(3 * i))];

    /// <summary>One culture for each way of writing the times.</summary>
    private static IEnumerable<CultureInfo> Cultures =>
        CultureInfo.GetCultures(CultureTypes.AllCultures).DistinctBy(culture => Csv(culture));

    [Fact]
    public void Every_gregorian_culture_is_read_and_every_other_is_refused()
    {
        var outcomes = Cultures.Select(culture => (Culture: culture, Outcome: Outcome(Csv(culture))));

        var unexpected = outcomes.Where(pair => pair.Outcome != (IsGregorian(pair.Culture) ? "right" : "refused"));

        Assert.Empty(unexpected.Select(pair => $"{pair.Culture.Name}: {pair.Outcome}"));
    }

    [Fact]
    public void A_stamp_alone_is_right_or_unread()
    {
        var stamps = Cultures.SelectMany(culture => Times.Select(time => (time, culture, text: time.ToString(culture))));

        var wrong = stamps.Where(stamp =>
        {
            bool isMonthFirst = stamp.culture.DateTimeFormat.ShortDatePattern.StartsWith('M');
            long ticks = TimeStamp.Parse(stamp.text).TicksIn(isMonthFirst ? DateOrder.MonthFirst : DateOrder.DayFirst);
            return ticks != (IsGregorian(stamp.culture) ? stamp.time.Ticks : 0);
        });

        Assert.Empty(wrong.Select(stamp => stamp.text));
    }

    [Theory]
    [InlineData("٢٥/١١/٢٠٢١ ٣:٠٤:٠٥ م")]
    [InlineData("२५/११/२०२१ १५:०४:०५")]
    [InlineData("２０２１／１１／２５　１５：０４：０５")]
    [InlineData("2021年11月25日 午後3時04分05秒")]
    [InlineData("\u200E25/\u200E11/\u200E2021 \u200F\u200E3:04:05\u00A0PM")]
    [InlineData("15:04:05 25.11.2021")]
    public void Native_digits_and_marks_are_read(string text)
    {
        long ticks = TimeStamp.Parse(text).TicksIn(DateOrder.DayFirst);

        Assert.Equal(new DateTime(2021, 11, 25, 15, 4, 5), new DateTime(ticks));
    }

    [Fact]
    public void Half_days_that_were_lost_to_ascii_are_refused()
    {
        string text = string.Concat(Csv(new("ko-KR")).Select(c => char.IsAscii(c) ? c : '?'));

        string outcome = Outcome(text);

        Assert.Equal("refused", outcome);
    }

    private static bool IsGregorian(CultureInfo culture) => culture.DateTimeFormat.Calendar is GregorianCalendar;

    private static string Csv(CultureInfo culture) =>
        "\"Time\",\"Speed (m/s)\"\n" + string.Concat(Times.Select(time => $"\"{time.ToString(culture)}\",\"5\"\n"));

    private static string Outcome(string text)
    {
        using var file = new TemporaryFile(text);
        try
        {
            bool isRight = file.Read().Select(record => record.Time ?? default).SequenceEqual(Times);
            return isRight && file.Warnings.Count == 0 ? "right" : "wrong";
        }
        catch (WindStatsException failure) when (failure.Message.Contains("calendar") || failure.Message.Contains("AM or PM"))
        {
            return "refused";
        }
    }
}
