namespace WindStats.Files;

/// <summary>Readings that were stored in whole steps of one unit and written in another keep the size of that step.</summary>
internal static class ConvertedSteps
{
    /// <summary>The greatest chance that unrelated readings pass.</summary>
    private const double Coincidence = 0.001;

    /// <summary>Whether the readings are all rounded multiples of a step, and too many to be so by chance.</summary>
    public static bool Fit(IEnumerable<double> readings, double step, int decimals)
    {
        double tolerance = 0.55 * Math.Pow(10, -decimals);
        var distinct = readings.Where(reading => reading > 0).Distinct().ToList();
        bool isBeyondChance = Math.Pow(2 * tolerance / step, distinct.Count) < Coincidence;
        return isBeyondChance && distinct.All(reading => Math.Abs(Math.IEEERemainder(reading, step)) <= tolerance);
    }
}
