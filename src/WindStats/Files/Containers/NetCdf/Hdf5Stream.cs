using System.Buffers.Binary;

namespace WindStats.Files;

/// <summary>
/// The bytes of an HDF5 file. The library follows the addresses that it finds, so this stream ends the work when one leads
/// out of the file or round in a circle, and when the user cancels.
/// </summary>
internal sealed class Hdf5Stream(Stream file, CancellationToken token) : Stream
{
    // The library reads a field at a time. A value in a chunk of its own takes some tens of reads.
    private const long ReadsInStep = 5_000_000;
    private const long ReadsForValue = 1000;

    private long _readsLeft = ReadsInStep;

    public override bool CanRead => true;
    public override bool CanSeek => true;
    public override bool CanWrite => false;
    public override long Length { get; } = file.Length;
    public override long Position
    {
        get => file.Position;
        set => file.Position = value;
    }

    /// <summary>Refuses a file that is shorter than its superblock says.</summary>
    public static Hdf5Stream Over(Stream stream, CancellationToken token)
    {
        byte[] superblock = new byte[64];
        if (stream.ReadAtLeast(superblock, superblock.Length, throwOnEndOfStream: false) < superblock.Length)
            throw TableSource.Damaged("it ends within its NetCDF-4 header");
        var (addressBytes, endAt) = superblock[8] switch
        {
            0 => (superblock[13], 40),
            1 => (superblock[13], 44),
            _ => (superblock[9], 28),
        };
        ulong end = addressBytes == sizeof(ulong) ? BinaryPrimitives.ReadUInt64LittleEndian(superblock.AsSpan(endAt)) : 0;
        if (end > (ulong)stream.Length)
            throw TableSource.Damaged(Prose.Of($"it has {stream.Length:N0} bytes, but its NetCDF-4 header says {end:N0}"));
        stream.Position = 0;
        return new(new BufferedStream(stream), token);
    }

    /// <summary>Allows the reads that one variable's header, or so many of its values, can need.</summary>
    public void BeginStep(long values = 0) => _readsLeft = ReadsInStep + (ReadsForValue * values);

    public override int Read(Span<byte> buffer)
    {
        token.ThrowIfCancellationRequested();
        if (--_readsLeft < 0)
            throw TableSource.Damaged("its NetCDF-4 structure has no end");
        int count = file.Read(buffer);
        return count > 0 || buffer.IsEmpty ? count : throw TableSource.Damaged("its NetCDF-4 structure leads past its end");
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override long Seek(long offset, SeekOrigin origin) => file.Seek(offset, origin);

    public override void Flush() { }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
