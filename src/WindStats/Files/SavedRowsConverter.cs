using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using WindStats.Records;

namespace WindStats.Files;

/// <summary>The columns of a series as base64 of their little-endian bytes: ticks, then the six measurements.</summary>
internal sealed class SavedRowsConverter : JsonConverter<RowBuffer>
{
    public override RowBuffer Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        byte[][] columns = JsonSerializer.Deserialize<byte[][]>(ref reader, options) is { Length: 7 } read
            ? read
            : throw new JsonException();
        var rows = new RowBuffer();
        rows.Resize(columns[1].Length / 8);
        for (int i = 0; i < rows.Capacity && i < columns[1].Length / 8; i++)
        {
            rows.Add(
                new(columns[0].Length == 0 ? 0 : BitConverter.ToInt64(columns[0], 8 * i), At(1, i), At(2, i))
                {
                    Gust = At(3, i),
                    Deviation = At(4, i),
                    Temperature = At(5, i),
                    Pressure = At(6, i),
                }
            );
        }
        return rows;

        double At(int column, int row) =>
            columns[column].Length == 0 ? double.NaN : BitConverter.ToDouble(columns[column], 8 * row);
    }

    public override void Write(Utf8JsonWriter writer, RowBuffer value, JsonSerializerOptions options)
    {
        writer.WriteStartArray();
        Column(value.Ticks);
        Column(value.Speeds);
        Column(value.Directions);
        Column(value.Gusts);
        Column(value.Deviations);
        Column(value.Temperatures);
        Column(value.Pressures);
        writer.WriteEndArray();

        void Column<T>(ReadOnlySpan<T> values)
            where T : struct => writer.WriteBase64StringValue(MemoryMarshal.AsBytes(values));
    }
}
