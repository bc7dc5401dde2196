using System.Buffers.Binary;
using System.IO.Compression;

namespace WindStats.Files;

/// <summary>Tells a whole gzip file from a truncated one. Zeros may follow its last member.</summary>
internal static class GzipEnding
{
    private const int LargestFileToRetry = 256 << 20;

    private const int HeaderAndTrailerBytes = 18;

    /// <summary>An empty member ends in this many zeros of its own.</summary>
    private const int MostOwnZeros = 9;

    /// <summary>The length, modulo 2³², that the four bytes before a position give for the member that ends there.</summary>
    public static uint StatedLength(FileStream file, long end)
    {
        Span<byte> trailer = stackalloc byte[4];
        RandomAccess.Read(file.SafeFileHandle, trailer, Math.Max(0, end - 4));
        return BinaryPrimitives.ReadUInt32LittleEndian(trailer);
    }

    public static bool IsWhole(FileStream file, long unpackedBytes)
    {
        long zerosFrom = StartOfFinalZeros(file);
        var ends = Enumerable.Range(0, MostOwnZeros + 1).Select(zeros => zerosFrom + zeros).Where(end => end <= file.Length);
        return ends.Any(HasStatedLength) || ends.Any(end => IsMemberBoundary(file, end, unpackedBytes));

        bool HasStatedLength(long end) =>
            end >= HeaderAndTrailerBytes && unpackedBytes > 0 && (uint)unpackedBytes == StatedLength(file, end);
    }

    private static long StartOfFinalZeros(FileStream file)
    {
        byte[] buffer = new byte[4096];
        for (long end = file.Length; end > 0; end -= buffer.Length)
        {
            long start = Math.Max(0, end - buffer.Length);
            int read = RandomAccess.Read(file.SafeFileHandle, buffer.AsSpan(0, (int)(end - start)), start);
            int last = buffer.AsSpan(0, read).LastIndexOfAnyExcept((byte)0);
            if (last >= 0)
                return start + last + 1;
        }
        return 0;
    }

    /// <summary>A file of several members is whole if one more member, appended to it, unpacks too.</summary>
    private static bool IsMemberBoundary(FileStream file, long end, long unpackedBytes)
    {
        if (file.Length > LargestFileToRetry)
            return false;
        var marker = "One more member follows the last one of the file."u8;
        using var extended = new MemoryStream();
        file.Position = 0;
        file.CopyTo(extended);
        extended.SetLength(end);
        using (var packer = new GZipStream(extended, CompressionMode.Compress, leaveOpen: true))
            packer.Write(marker);

        extended.Position = 0;
        using var again = new GZipStream(extended, CompressionMode.Decompress);
        try
        {
            TextBlocks.Skip(again, unpackedBytes);
            byte[] rest = new byte[marker.Length + 1];
            return rest.AsSpan(0, again.ReadAtLeast(rest, rest.Length, throwOnEndOfStream: false)).SequenceEqual(marker);
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }
}
