using System.Globalization;
using System.Text.Json;

namespace WindStats.Files;

/// <summary>What Open-Meteo, PVGIS and documents like theirs say around a table: its units, place and clock.</summary>
internal static class JsonFacts
{
    /// <summary>Empty where nothing names one.</summary>
    public static string Unit(JsonTable table, string column)
    {
        JsonElement[] places =
        [
            At(table.Owner, table.Name + "_units", column),
            At(table.Owner, "units", column),
            At(table.Root, "meta", "outputs", table.Name, "variables", column, "units"),
        ];
        return Array.Find(places, unit => unit.ValueKind == JsonValueKind.String).ToString();
    }

    /// <summary>Written as Open-Meteo's CSV has it, so that both forms give one station.</summary>
    public static string? Place(JsonElement owner)
    {
        var latitude = At(owner, "latitude");
        var longitude = At(owner, "longitude");
        bool hasBoth = latitude.ValueKind == JsonValueKind.Number && longitude.ValueKind == JsonValueKind.Number;
        return hasBoth ? $"{latitude.GetRawText()}, {longitude.GetRawText()}" : null;
    }

    public static string? PvgisPlace(JsonElement root) => Place(At(root, "inputs", "location"));

    public static bool IsTypicalYear(JsonTable table) => table.Name == "tmy_hourly";

    public static TimeSpan? UtcOffset(JsonElement owner)
    {
        double seconds = NumberText.Plain(At(owner, "utc_offset_seconds").ToString());
        return Math.Abs(seconds) < TimeSpan.FromDays(1).TotalSeconds ? TimeSpan.FromSeconds(seconds) : null;
    }

    /// <summary>PVGIS stamps UTC as 20180131:2300, and Windows PowerShell as /Date(1517439600000)/. Other text stays.</summary>
    public static string WithPlainStamp(string text)
    {
        const long MostMilliseconds = 10_000_000_000_000;
        var culture = CultureInfo.InvariantCulture;
        bool mayBePvgis = text is [_, _, _, _, _, _, _, _, ':', _, _, _, _];
        if (mayBePvgis && DateTime.TryParseExact(text, "yyyyMMdd':'HHmm", culture, DateTimeStyles.None, out var time))
            return ContainerTable.Cell(time, isUtc: true);
        bool isWrapped = text.StartsWith("/Date(", StringComparison.Ordinal) && text.EndsWith(")/", StringComparison.Ordinal);
        if (isWrapped && long.TryParse(text[6..^2], culture, out long count) && Math.Abs((double)count) < MostMilliseconds)
            return ContainerTable.Cell(DateTime.UnixEpoch.AddMilliseconds(count), isUtc: true);
        return text;
    }

    /// <summary>Undefined where the names lead nowhere.</summary>
    private static JsonElement At(JsonElement value, params string[] names)
    {
        foreach (string name in names)
        {
            if (value.ValueKind != JsonValueKind.Object || !value.TryGetProperty(name, out value))
                return default;
        }
        return value;
    }
}
