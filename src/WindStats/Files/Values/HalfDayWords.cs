using System.Globalization;
using System.Text;

namespace WindStats.Files;

/// <summary>AM and PM in every culture that .NET has on this machine. They are gathered when a stamp first needs them.</summary>
internal static class HalfDayWords
{
    /// <summary>Null for words that are morning in one culture and afternoon in another.</summary>
    private static readonly Lazy<Dictionary<string, bool?>> Afternoon = new(Gather);

    /// <summary>Null where the words, parted by spaces, do not end in either.</summary>
    public static bool? IsAfternoon(string words)
    {
        while (true)
        {
            if (Afternoon.Value.TryGetValue(words, out bool? isAfternoon))
                return isAfternoon;
            int space = words.IndexOf(' ', StringComparison.Ordinal);
            if (space < 0)
                return null;
            words = words[(space + 1)..];
        }
    }

    private static Dictionary<string, bool?> Gather()
    {
        Dictionary<string, bool?> table = new(StringComparer.OrdinalIgnoreCase);
        foreach (var format in CultureInfo.GetCultures(CultureTypes.AllCultures).Select(culture => culture.DateTimeFormat))
        {
            // Cultures that never write theirs have short ones in Latin letters, which could be anything in a stamp.
            bool writesThem = format.LongTimePattern.Contains('t', StringComparison.Ordinal);
            if (!writesThem && Ascii.IsValid(format.AMDesignator + format.PMDesignator))
                continue;
            Add(format.AMDesignator, isAfternoon: false);
            Add(format.PMDesignator, isAfternoon: true);
            if (!writesThem)
                continue;

            // A pattern may put a word such as "o'clock" after them.
            Add(DateTime.UnixEpoch.AddHours(3).ToString(format.LongTimePattern, format), isAfternoon: false);
            Add(DateTime.UnixEpoch.AddHours(15).ToString(format.LongTimePattern, format), isAfternoon: true);
        }
        return table;

        void Add(string designator, bool isAfternoon)
        {
            string words = AsScanned(designator);
            bool isContradicted = table.TryGetValue(words, out bool? known) && known != isAfternoon;
            table[words] = isContradicted ? null : isAfternoon;
        }
    }

    /// <summary>The words that the scanner keeps of a text.</summary>
    private static string AsScanned(string designator)
    {
        byte[] text = Encoding.UTF8.GetBytes(designator);
        byte[] plain = new byte[text.Length];
        string letters = string.Concat(
            Encoding
                .UTF8.GetString(plain, 0, StampText.MakePlain(text, plain))
                .Select(c => char.IsAscii(c) && !char.IsAsciiLetter(c) ? ' ' : c)
        );
        return string.Join(' ', letters.Split(' ').Where(word => word.Length > 1 || !Ascii.IsValid(word)));
    }
}
