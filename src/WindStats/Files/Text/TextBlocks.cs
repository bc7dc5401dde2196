using System.Buffers;

namespace WindStats.Files;

/// <summary>Whole lines of a file, in a buffer that may be borrowed from the shared pool.</summary>
internal readonly record struct TextBlock(ArraySegment<byte> Bytes, bool IsBorrowed)
{
    public void Release()
    {
        if (IsBorrowed)
            ArrayPool<byte>.Shared.Return(Bytes.Array!);
    }
}

/// <summary>Cuts a stream into blocks of whole lines, which can then be parsed side by side.</summary>
internal static class TextBlocks
{
    // Small enough that a block and its columns stay in the cache, and off the large object heap.
    private const int UsualSize = 1 << 17;

    private const int LongestQuotedText = 1 << 14;

    private const int KeptPadding = 1 << 12;

    /// <param name="stream">The text.</param>
    /// <param name="blockSize">About how many bytes a block has.</param>
    /// <param name="shortensPadding">Whether a run of NULs that is too long for a line is cut short, and not refused.</param>
    public static IEnumerable<TextBlock> Of(Stream stream, int blockSize = UsualSize, bool shortensPadding = false)
    {
        byte[] carried = [];
        bool atEnd = false;
        while (!atEnd)
        {
            if (carried.Length > FileLimits.LineBytes && shortensPadding)
                carried = WithShortPadding(carried);
            if (carried.Length > FileLimits.LineBytes)
                throw FileLimits.Exceeded(
                    $"A line is longer than {FileLimits.LineBytes >> 20} MB. Check that it is a table of text."
                );
            int size = carried.Length < blockSize / 2 ? blockSize : Math.Min(4 * carried.Length, FileLimits.LineBytes + 2);
            byte[] buffer = ArrayPool<byte>.Shared.Rent(size);
            carried.CopyTo(buffer, 0);
            var free = buffer.AsSpan(carried.Length..size);
            int length = carried.Length + stream.ReadAtLeast(free, free.Length, throwOnEndOfStream: false);
            atEnd = length < size;
            int end = atEnd ? length : LastRowEnd(buffer.AsSpan(0, length));
            carried = buffer[end..length];
            if (end > 0)
                yield return new(new(buffer, 0, end), IsBorrowed: true);
        }
    }

    public static void Skip(Stream stream, long count)
    {
        if (stream.CanSeek)
        {
            stream.Seek(count, SeekOrigin.Current);
            return;
        }
        byte[] buffer = new byte[1 << 16];
        while (count > 0)
        {
            int read = stream.Read(buffer, 0, (int)Math.Min(count, buffer.Length));
            if (read == 0)
                return;
            count -= read;
        }
    }

    /// <summary>Counts the ends of lines: LF, CRLF or CR alone.</summary>
    public static int CountLines(ReadOnlySpan<byte> text)
    {
        int returns = text.Count((byte)'\r');
        int loneReturns = returns > 0 ? returns - text.Count("\r\n"u8) : 0;
        return text.Count((byte)'\n') + loneReturns;
    }

    private static byte[] WithShortPadding(byte[] line)
    {
        int first = line.AsSpan().IndexOf(new byte[KeptPadding]);
        if (first < 0)
            return line;
        int kept = first + KeptPadding;
        return [.. line.AsSpan(0, kept), .. line.AsSpan(kept).TrimStart((byte)0)];
    }

    /// <summary>The end of the last line that is not inside quotes. A lone stray quote must not hold up the whole file.</summary>
    private static int LastRowEnd(ReadOnlySpan<byte> text)
    {
        // A final CR may be the first half of CRLF.
        int last = LastLineEnd(text[^1] == '\r' ? text[..^1] : text);
        int quotes = text[..last].Count((byte)'"');
        int end = last;
        while (end > 0 && last - end < LongestQuotedText)
        {
            if (quotes % 2 == 0)
                return end;
            int start = LastLineEnd(text[..end].TrimEnd("\r\n"u8));
            quotes -= text[start..end].Count((byte)'"');
            end = start;
        }
        return last;
    }

    private static int LastLineEnd(ReadOnlySpan<byte> text) => text.LastIndexOfAny((byte)'\n', (byte)'\r') + 1;
}
