namespace WindStats.Files;

/// <summary>Bounds, far above real use, that keep a damaged file from exhausting the machine.</summary>
internal static class FileLimits
{
    public const int LineBytes = 1 << 20;
    public const int Columns = 10_000;
    public const long UnpackedBytes = 8L << 30;
    public const long WorkbookBytes = 1L << 30;
    public const int Rows = 200_000_000;

    /// <summary>Small files, such as tables and power curves, are read whole.</summary>
    public const int SmallFileBytes = 16 << 20;

    // Wind data packs about 5 to 30 times.
    private const int Ratio = 200;
    private const long RatioAppliesFrom = 32 << 20;

    public static void CheckUnpacked(long unpacked, long packed, long most = UnpackedBytes)
    {
        if (unpacked > most)
            throw Exceeded($"It unpacks to more than {most >> 30} GB. Split it into smaller files.");
        if (unpacked > RatioAppliesFrom && unpacked > Ratio * packed)
            throw Exceeded(
                $"It unpacks to more than {Ratio} times its size, which wind data does not. "
                    + $"If it is sound, unpack it yourself first."
            );
    }

    public static void CheckColumns(int count)
    {
        if (count > Columns)
            throw Exceeded($"A line has more than {Columns:N0} columns. Remove the columns that are not needed.");
    }

    public static WindStatsException Exceeded(Prose what) => new(Fault.LimitExceeded, $"The file is past a size limit. {what}");
}
