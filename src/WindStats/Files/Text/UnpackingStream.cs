using System.Buffers.Binary;
using System.IO.Compression;

namespace WindStats.Files;

/// <summary>Unpacked bytes, within the size limits. The framework ends a truncated stream quietly; this one fails.</summary>
internal sealed class UnpackingStream(Stream unpacked, FileStream file, Func<long, bool> isComplete) : Stream
{
    private long _count;

    public override bool CanRead => true;
    public override bool CanSeek => false;
    public override bool CanWrite => false;
    public override long Length => throw new NotSupportedException();
    public override long Position
    {
        get => _count;
        set => throw new NotSupportedException();
    }

    public static UnpackingStream Gzip(FileStream file) =>
        new(new GZipStream(file, CompressionMode.Decompress, leaveOpen: true), file, count => IsWholeGzip(file, count));

    public static UnpackingStream Entry(ZipArchiveEntry entry, FileStream file) =>
        new(entry.Open(), file, count => count == entry.Length);

    /// <summary>The length, modulo 2³², that a gzip file's last four bytes give for its last member.</summary>
    public static uint StatedLength(FileStream file)
    {
        Span<byte> trailer = stackalloc byte[4];
        RandomAccess.Read(file.SafeFileHandle, trailer, Math.Max(0, file.Length - 4));
        return BinaryPrimitives.ReadUInt32LittleEndian(trailer);
    }

    public override int Read(Span<byte> buffer)
    {
        try
        {
            int read = unpacked.Read(buffer);
            _count += read;
            FileLimits.CheckUnpacked(_count, file.Length);
            bool isAtEnd = read == 0 && !buffer.IsEmpty;
            if (isAtEnd && !isComplete(_count))
                throw TableSource.Damaged("the packed data is truncated");
            return read;
        }
        catch (InvalidDataException failure)
        {
            throw TableSource.Damaged("the packed data is truncated or corrupt", failure);
        }
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        unpacked.Dispose();
        file.Dispose();
        base.Dispose(disposing);
    }

    private static bool IsWholeGzip(FileStream file, long count)
    {
        const int HeaderAndTrailerBytes = 18;
        bool hasStatedLength = file.Length >= HeaderAndTrailerBytes && (uint)count == StatedLength(file) && count > 0;
        return hasStatedLength || EndsOnMemberBoundary(file, count);
    }

    /// <summary>A file of several members is whole if one more member, appended to it, unpacks too.</summary>
    private static bool EndsOnMemberBoundary(FileStream file, long count)
    {
        if (file.Length > 256 << 20)
            return false;
        var marker = "One more member follows the last one of the file."u8;
        using var extended = new MemoryStream();
        file.Position = 0;
        file.CopyTo(extended);
        using (var packer = new GZipStream(extended, CompressionMode.Compress, leaveOpen: true))
            packer.Write(marker);

        extended.Position = 0;
        using var again = new GZipStream(extended, CompressionMode.Decompress);
        TextBlocks.Skip(again, count);
        byte[] rest = new byte[marker.Length + 1];
        return rest.AsSpan(0, again.ReadAtLeast(rest, rest.Length, throwOnEndOfStream: false)).SequenceEqual(marker);
    }
}
