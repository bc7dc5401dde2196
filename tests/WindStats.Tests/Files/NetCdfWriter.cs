using System.Buffers.Binary;
using System.Text;

namespace WindStats.Tests;

/// <summary>Writes a small classic NetCDF file of doubles. Attributes are written as "name=value|name=value".</summary>
internal sealed class NetCdfWriter
{
    private const int TextType = 2;
    private const int DoubleType = 6;

    private readonly List<(string Name, int Length)> _dimensions = [];
    private readonly List<(string Name, string[] Dimensions, string Attributes, double[] Values)> _variables = [];

    public static NetCdfWriter Hours(int count) =>
        new NetCdfWriter().Axis("time", "units=hours since 2020-01-01", [.. Enumerable.Range(0, count)]);

    public NetCdfWriter Dimension(string name, int length)
    {
        _dimensions.Add((name, length));
        return this;
    }

    public NetCdfWriter Axis(string name, string attributes, params double[] values) =>
        Dimension(name, values.Length).Variable(name, name, attributes, values);

    public NetCdfWriter Variable(string name, string dimensions, string attributes, params double[] values)
    {
        _variables.Add((name, dimensions.Split(' ', StringSplitOptions.RemoveEmptyEntries), attributes, values));
        return this;
    }

    public TemporaryFile File() => new(Bytes(), "wind.nc");

    public byte[] Bytes() =>
        [.. Header(Header(0).Count), .. _variables.SelectMany(variable => variable.Values).SelectMany(Number)];

    private static byte[] Integer(int value) => BitConverter.GetBytes(BinaryPrimitives.ReverseEndianness(value));

    private static byte[] Number(double value) =>
        BitConverter.GetBytes(BinaryPrimitives.ReverseEndianness(BitConverter.DoubleToInt64Bits(value)));

    private static byte[] Text(string text) =>
        [.. Integer(text.Length), .. Encoding.ASCII.GetBytes(text), .. new byte[-text.Length & 3]];

    private static byte[] Attribute(string pair)
    {
        string[] parts = pair.Split('=');
        double number = WindStats.Files.NumberText.Plain(parts[1]);
        if (double.IsNaN(number))
            return [.. Text(parts[0]), .. Integer(TextType), .. Text(parts[1])];
        return [.. Text(parts[0]), .. Integer(DoubleType), .. Integer(1), .. Number(number)];
    }

    private List<byte> Header(int begin)
    {
        List<byte> header = [.. "CDF\u0001"u8, .. Integer(0), .. Integer(10), .. Integer(_dimensions.Count)];
        foreach (var (name, length) in _dimensions)
            header.AddRange([.. Text(name), .. Integer(length)]);
        header.AddRange([.. Integer(0), .. Integer(0), .. Integer(11), .. Integer(_variables.Count)]);
        foreach (var (name, dimensions, attributes, values) in _variables)
        {
            string[] pairs = attributes.Split('|', StringSplitOptions.RemoveEmptyEntries);
            header.AddRange([.. Text(name), .. Integer(dimensions.Length)]);
            header.AddRange(dimensions.SelectMany(own => Integer(_dimensions.FindIndex(known => known.Name == own))));
            header.AddRange([.. Integer(12), .. Integer(pairs.Length), .. pairs.SelectMany(Attribute)]);
            header.AddRange([.. Integer(DoubleType), .. Integer(8 * values.Length), .. Integer(begin)]);
            begin += 8 * values.Length;
        }
        return header;
    }
}
