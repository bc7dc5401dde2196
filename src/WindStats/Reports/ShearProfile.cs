using WindStats.Charts;
using WindStats.Energy;
using WindStats.Records;

namespace WindStats.Reports;

/// <summary>A mast's default shear, and the mean speeds that it was fitted to.</summary>
internal sealed record ShearProfile(WindShear Shear, List<HeightMean> Means)
{
    /// <summary>m/s, as Get-WindShear has it.</summary>
    private const double MinimumSpeed = 3;

    /// <param name="levels">One series for each height, from the lowest up.</param>
    /// <param name="weighting">How much each row counts.</param>
    /// <param name="feedback">Told of a height that is left out.</param>
    public static ShearProfile Of(IReadOnlyList<WindSeries> levels, Weighting weighting, Feedback feedback)
    {
        var shear = WindShear.Of(levels, new Grouping(), MinimumSpeed, weighting, feedback).Single();
        var splitter = new SampleSplitter(new(), Weighting: weighting);
        var weighed = AtSharedSteps(ShearLevels.Working(levels, feedback.Quiet))
            .ConvertAll(level => splitter.Split(level, feedback.Quiet).Single().Sample.Series!);
        int[] strong = [.. Enumerable.Range(0, weighed[0].Length).Where(IsStrong)];
        return new(shear, weighed.ConvertAll(level => new HeightMean(level.Height!.Value, MeanOf(level))));

        bool IsStrong(int row) => weighed.TrueForAll(level => level.Rows.Speeds[row] > MinimumSpeed && level.WeightOf(row) > 0);

        double MeanOf(WindSeries level) =>
            strong.Sum(row => level.WeightOf(row) * level.Rows.Speeds[row]) / strong.Sum(level.WeightOf);
    }

    private static List<WindSeries> AtSharedSteps(List<WindSeries> levels)
    {
        if (!levels.TrueForAll(level => level.HasTimes))
            return levels;
        var sorted = levels.ConvertAll(level => level.InTimeOrder());
        long[] shared = Array.FindAll(sorted[0].Stamps.ToArray(), ticks => sorted.TrueForAll(level => RowAt(level, ticks) >= 0));
        return sorted.ConvertAll(level => level.Take(Array.ConvertAll(shared, ticks => RowAt(level, ticks))));

        static int RowAt(WindSeries level, long ticks) => level.Rows.Ticks.BinarySearch(ticks);
    }
}
