using System.IO.Compression;
using System.IO.Hashing;

namespace WindStats.Files;

/// <summary>
/// Unpacked bytes, within the size limits. The framework ends a truncated stream quietly, and does not look at a zip
/// member's checksum; this one fails.
/// </summary>
/// <param name="unpacked">The framework's stream.</param>
/// <param name="file">The packed file.</param>
/// <param name="entry">The member of a zip archive; null for gzip, whose checksum the framework verifies.</param>
internal sealed class UnpackingStream(Stream unpacked, FileStream file, ZipArchiveEntry? entry) : Stream
{
    private readonly Crc32 _checksum = new();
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
        new(new GZipStream(file, CompressionMode.Decompress, leaveOpen: true), file, entry: null);

    public static UnpackingStream Entry(ZipArchiveEntry entry, FileStream file) => new(entry.Open(), file, entry);

    /// <summary>Reads a member to its end, which fails if it is damaged. The file stays open.</summary>
    public static void Verify(ZipArchiveEntry entry, FileStream file, CancellationToken token)
    {
        using var member = entry.Open();
        new UnpackingStream(member, file, entry).ReadToEnd(token);
    }

    public void ReadToEnd(CancellationToken token)
    {
        byte[] buffer = new byte[1 << 16];
        while (Read(buffer) > 0)
            token.ThrowIfCancellationRequested();
    }

    public override int Read(Span<byte> buffer)
    {
        try
        {
            int read = unpacked.Read(buffer);
            _count += read;
            FileLimits.CheckUnpacked(_count, file.Length);
            if (entry is not null)
                _checksum.Append(buffer[..read]);
            if (read == 0 && !buffer.IsEmpty)
                CheckEnd();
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

    private void CheckEnd()
    {
        bool isWhole = entry is null ? GzipEnding.IsWhole(file, _count) : _count == entry.Length;
        if (!isWhole)
            throw TableSource.Damaged("the packed data is truncated");
        if (entry is not null && _checksum.GetCurrentHashAsUInt32() != entry.Crc32)
            throw TableSource.Damaged($"{Prose.Quote(entry.FullName)} in it does not match its checksum");
    }
}
