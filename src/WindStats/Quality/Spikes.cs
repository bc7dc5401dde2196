using WindStats.Records;

namespace WindStats.Quality;

/// <summary>Finds speeds that stand alone.</summary>
internal static class Spikes
{
    /// <summary>
    /// Single readings well above the record's usual winds, at least twice both neighbours, and above them by 10 m/s and by
    /// six typical steps.
    /// </summary>
    public static IEnumerable<int> In(RowBuffer rows, SpeedTable table)
    {
        if (rows.Length < 5)
            return [];
        int stride = 1 + (rows.Length / 100_000);
        double[] steps =
        [
            .. Enumerable
                .Range(0, (rows.Length - 1) / stride)
                .Select(i => Math.Abs(rows.Speeds[(i * stride) + 1] - rows.Speeds[i * stride]))
                .Order(),
        ];
        double limit = Math.Max(10, 6 * steps[steps.Length * 2 / 3]),
            rare = Math.Max(limit, 1.5 * table.Quantile(rows.Length < 100 ? 0.5 : 0.9));
        long near = 3 * TimeSteps.Interval(rows.Ticks);
        return Enumerable
            .Range(0, rows.Length)
            .Where(i =>
                rows.Speeds[i] > rare
                && double.MaxNumber(Neighbour(i, i - 1), Neighbour(i, i + 1)) is var beside
                && rows.Speeds[i] > Math.Max(2 * beside, beside + limit)
            );

        double Neighbour(int row, int other) =>
            other >= 0 && other < rows.Length && Math.Abs(rows[other].Ticks - rows[row].Ticks) <= near
                ? rows.Speeds[other]
                : double.NaN;
    }
}
