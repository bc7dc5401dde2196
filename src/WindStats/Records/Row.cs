using System.Runtime.CompilerServices;

namespace WindStats.Records;

/// <summary>The numbers of one observation. An unknown value is NaN, and an unknown time is 0 ticks.</summary>
internal record struct Row(long Ticks, double Speed, double Direction = double.NaN)
{
    /// <summary>m/s. No mean wind this strong has been measured, and missing-value codes start at 99.</summary>
    public const double HighestSpeed = 98;

    public double Gust = double.NaN;
    public double Deviation = double.NaN;
    public double Temperature = double.NaN;
    public double Pressure = double.NaN;

    public static double? Known(double value) => double.IsNaN(value) ? null : value;

    public static DateTime? TimeOf(long ticks) => ticks == 0 ? null : new DateTime(ticks);

    /// <summary>A direction as records hold it: in [0, 360), and unknown for a calm or an impossible angle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Bearing(double degrees, double speed) =>
        speed > 0 && degrees is >= 0 and <= 360 ? (degrees == 360 ? 0 : degrees + 0.0) : double.NaN;
}
