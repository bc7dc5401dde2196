namespace WindStats.Files;

/// <summary>A container's table is held in memory. These bounds are checked before the memory is taken.</summary>
internal static class ContainerLimits
{
    public const int Values = 50_000_000;

    /// <summary>The table as text, a row group of Parquet, or a chunk of NetCDF-4.</summary>
    public const int Bytes = 512 << 20;
    public const int JsonBytes = 256 << 20;
    public const int HeaderBytes = 16 << 20;

    public static void CheckValues(double count)
    {
        if (count > Values)
            throw FileLimits.Exceeded($"Its table has more than {Values:N0} values. Split it, or export it as CSV.");
    }

    public static void CheckBytes(double count, string what)
    {
        if (count > Bytes)
            throw FileLimits.Exceeded($"{what} takes more than {Bytes >> 20} MB. Split the file, or export it as CSV.");
    }

    /// <summary>The libraries report a damaged file through many kinds of exception, a failed allocation among them.</summary>
    public static T Reading<T>(string kind, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception failure) when (failure is not (WindStatsException or OperationCanceledException))
        {
            string cause = failure.GetBaseException().Message.TrimEnd('.');
            throw new WindStatsException(
                Fault.DamagedFile,
                $"The file is damaged, or uses a part of {kind} that cannot be read here ({cause}). "
                    + $"Download it again, or export it as CSV.",
                failure
            );
        }
    }
}
