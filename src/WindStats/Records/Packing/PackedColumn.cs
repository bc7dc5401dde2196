using System.Runtime.CompilerServices;

namespace WindStats.Records;

/// <summary>
/// Readings in two bytes each, as whole hundredths above a least value. Only those that come back as the very same number
/// are taken, and a sensor's readings as they were written nearly always do.
/// </summary>
/// <param name="least">The lowest reading that it can hold. The highest is 655 above that.</param>
internal sealed class PackedColumn(int least)
{
    private const ushort Unknown = ushort.MaxValue;

    /// <summary>Null for a piece whose rows have no such reading.</summary>
    private readonly List<ushort[]?> _pieces = [];
    private readonly int _offset = 100 * least;

    public bool IsEmpty => _pieces.TrueForAll(piece => piece is null);

    public double this[int row] =>
        _pieces[row / PackedRows.PieceRows] is { } piece ? ValueOf(piece[row % PackedRows.PieceRows]) : double.NaN;

    /// <summary>Null where some reading does not fit, and empty where there are none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ushort[]? TryPack(ReadOnlySpan<double> readings)
    {
        ushort[] codes = GC.AllocateUninitializedArray<ushort>(readings.Length);
        bool allFit = true;
        for (int i = 0; i < codes.Length; i++)
        {
            // The bits are compared, so that −0 does not pass for 0.
            double reading = readings[i];
            int hundredths = (int)Math.Round(100 * reading);
            bool isExact = BitConverter.DoubleToInt64Bits(hundredths / 100.0) == BitConverter.DoubleToInt64Bits(reading);
            bool fits = isExact & ((uint)(hundredths - _offset) < Unknown);
            codes[i] = fits ? (ushort)(hundredths - _offset) : Unknown;
            allFit &= fits | double.IsNaN(reading);
        }
        return allFit ? codes : null;
    }

    public void Add(ushort[] codes) => _pieces.Add(codes.Length > 0 ? codes : null);

    /// <summary>The readings of one piece; none where it has no such reading.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<double> Unpack(int piece, double[] scratch)
    {
        ushort[] codes = _pieces[piece] ?? [];
        for (int i = 0; i < codes.Length; i++)
            scratch[i] = ValueOf(codes[i]);
        return scratch.AsSpan(0, codes.Length);
    }

    /// <summary>The distinct readings, rising, and how often each occurs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double[] Readings, double[] Counts) Tally()
    {
        int[] counts = new int[Unknown + 1];
        foreach (ushort[]? piece in _pieces)
        {
            foreach (ushort code in piece.AsSpan())
                counts[code]++;
        }
        List<double> readings = [];
        List<double> occurrences = [];
        for (int code = 0; code < Unknown; code++)
        {
            if (counts[code] == 0)
                continue;
            readings.Add(ValueOf((ushort)code));
            occurrences.Add(counts[code]);
        }
        return ([.. readings], [.. occurrences]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double ValueOf(ushort code) => code == Unknown ? double.NaN : (code + _offset) / 100.0;
}
