using System.Buffers.Binary;

namespace WindStats.Files;

/// <summary>The checksum of zip members: CRC-32 with the reflected polynomial EDB88320, taken four bytes at a time.</summary>
internal static class Crc32
{
    private const uint Polynomial = 0xEDB88320;

    /// <summary>Four tables of 256: what a byte does to the checksum when 0, 1, 2 or 3 more bytes follow it.</summary>
    private static readonly uint[] Effects = [.. Enumerable.Range(0, 4 * 256).Select(i => Effect((uint)i % 256, i / 256))];

    /// <summary>The checksum of the bytes so far, which starts at 0, carried on over further bytes.</summary>
    public static uint Append(uint checksum, ReadOnlySpan<byte> bytes)
    {
        uint[] effects = Effects;
        uint state = ~checksum;
        for (; bytes.Length >= 4; bytes = bytes[4..])
        {
            state ^= BinaryPrimitives.ReadUInt32LittleEndian(bytes);
            state =
                effects[768 + (byte)state]
                ^ effects[512 + (byte)(state >> 8)]
                ^ effects[256 + (byte)(state >> 16)]
                ^ effects[state >> 24];
        }
        foreach (byte b in bytes)
            state = effects[(byte)(state ^ b)] ^ (state >> 8);
        return ~state;
    }

    private static uint Effect(uint state, int bytesAfter)
    {
        for (int bit = 0; bit < 8 * (bytesAfter + 1); bit++)
            state = (state >> 1) ^ ((state & 1) * Polynomial);
        return state;
    }
}
