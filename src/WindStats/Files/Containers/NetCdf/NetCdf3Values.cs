using System.Buffers.Binary;

namespace WindStats.Files;

/// <summary>Where a NetCDF-3 variable's big-endian values are.</summary>
/// <param name="Type">How they are stored.</param>
/// <param name="Begin">The position of the first.</param>
/// <param name="Strides">The bytes from one to the next along each dimension.</param>
internal sealed record NetCdf3Values(NetCdfType Type, long Begin, long[] Strides)
{
    public static int SizeOf(NetCdfType type) =>
        type switch
        {
            NetCdfType.SignedByte or NetCdfType.UnsignedByte or NetCdfType.Text => 1,
            NetCdfType.Short or NetCdfType.UnsignedShort => 2,
            NetCdfType.Int or NetCdfType.UnsignedInt or NetCdfType.Float => 4,
            NetCdfType.Long or NetCdfType.UnsignedLong or NetCdfType.Double => 8,
            _ => throw TableSource.Damaged("its NetCDF header names a type of value that does not exist"),
        };

    public static double Decode(NetCdfType type, ReadOnlySpan<byte> bytes) =>
        type switch
        {
            NetCdfType.SignedByte => (sbyte)bytes[0],
            NetCdfType.Short => BinaryPrimitives.ReadInt16BigEndian(bytes),
            NetCdfType.UnsignedShort => BinaryPrimitives.ReadUInt16BigEndian(bytes),
            NetCdfType.Int => BinaryPrimitives.ReadInt32BigEndian(bytes),
            NetCdfType.UnsignedInt => BinaryPrimitives.ReadUInt32BigEndian(bytes),
            NetCdfType.Long => BinaryPrimitives.ReadInt64BigEndian(bytes),
            NetCdfType.UnsignedLong => BinaryPrimitives.ReadUInt64BigEndian(bytes),
            NetCdfType.Float => BinaryPrimitives.ReadSingleBigEndian(bytes),
            NetCdfType.Double => BinaryPrimitives.ReadDoubleBigEndian(bytes),
            _ => bytes[0],
        };

    public double[] Read(Stream stream, long[] start, long[] count, CancellationToken token)
    {
        double[] values = new double[count.Aggregate(1L, (product, length) => product * length)];
        byte[] bytes = new byte[SizeOf(Type)];
        for (int i = 0; i < values.Length; i++)
        {
            token.ThrowIfCancellationRequested();
            long position = Begin;
            long rest = i;
            for (int axis = count.Length - 1; axis >= 0; axis--)
            {
                position += (start[axis] + (rest % count[axis])) * Strides[axis];
                rest /= count[axis];
            }
            stream.Position = position;
            stream.ReadExactly(bytes);
            values[i] = Decode(Type, bytes);
        }
        return values;
    }
}
