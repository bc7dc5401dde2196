namespace WindStats.Records;

/// <summary>What a fit must remember of its record besides the speeds: the months it covers and the air it was in.</summary>
internal sealed record MonthsAndAir
{
    /// <summary>The rows in each calendar month, January first.</summary>
    public double[] MonthCounts { get; init; } = new double[12];

    /// <summary>The rows whose temperature and pressure give a plausible density.</summary>
    public double DensityCount { get; init; }

    public double DensitySum { get; init; }

    public double PressureSum { get; init; }

    public double ImplausibleCount { get; init; }

    public static MonthsAndAir Of(RowBuffer rows)
    {
        double[] months = new double[12];
        long day = -1;
        int month = 0;
        foreach (long ticks in rows.Ticks)
        {
            if (ticks / TimeSpan.TicksPerDay != day)
            {
                day = ticks / TimeSpan.TicksPerDay;
                month = new DateTime(ticks).Month - 1;
            }
            if (ticks != 0)
                months[month]++;
        }

        double count = 0,
            densities = 0,
            pressures = 0,
            implausible = 0;
        for (int i = 0; i < Math.Min(rows.Temperatures.Length, rows.Pressures.Length); i++)
        {
            double density = DryAir.Density(rows.Temperatures[i], rows.Pressures[i]);
            if (DryAir.IsPlausible(density))
            {
                count++;
                densities += density;
                pressures += rows.Pressures[i];
            }
            else if (!double.IsNaN(density))
                implausible++;
        }
        return new()
        {
            MonthCounts = months,
            DensityCount = count,
            DensitySum = densities,
            PressureSum = pressures,
            ImplausibleCount = implausible,
        };
    }

    public MonthsAndAir Plus(MonthsAndAir other) =>
        new()
        {
            MonthCounts = [.. MonthCounts.Zip(other.MonthCounts, (a, b) => a + b)],
            DensityCount = DensityCount + other.DensityCount,
            DensitySum = DensitySum + other.DensitySum,
            PressureSum = PressureSum + other.PressureSum,
            ImplausibleCount = ImplausibleCount + other.ImplausibleCount,
        };
}
