using MathNet.Numerics.Statistics;
using WindStats.Numerics;

namespace WindStats.Extremes;

/// <summary>The interval of a return level by a parametric bootstrap, for fits that have no likelihood to profile.</summary>
internal sealed class ResampledInterval
{
    private const int Replicates = 2000;

    private readonly ExtremeFit _fit;

    /// <summary>Fits to samples drawn from the fit itself.</summary>
    private readonly List<Gev> _replicates = new(Replicates);

    public ResampledInterval(ExtremeFit fit, int seed, Feedback feedback)
    {
        _fit = fit;
        for (int replicate = 0; replicate < Replicates; replicate++)
        {
            feedback.Progress("Resampling", (double)replicate / Replicates);
            var draws = new SeededRandom(seed, replicate);
            var peaks = fit.Threshold is null ? DrawMaxima(draws) : DrawStorms(draws);
            _replicates.Add(ExtremeFitter.Estimate(peaks, fit.Distribution, fit.Method, exponent: 1, feedback.Token));
        }
    }

    /// <summary>
    /// The error of each resample in units of its own rise from the mode to a rare level. For a Gumbel line that is an
    /// exact pivot, and with a shape it keeps most of the skew that plain percentiles miss.
    /// </summary>
    /// <param name="about">The resampled fit, or a Gumbel line through as many peaks, which has the same pivot.</param>
    /// <param name="variate">That of the level.</param>
    /// <param name="confidence">That of the interval.</param>
    public LevelInterval Studentised(ExtremeFit about, double variate, double confidence)
    {
        double level = _fit.Curve.SpeedAt(variate);
        double[] errors = [.. _replicates.Select(curve => (curve.SpeedAt(variate) - level) / Rise(curve))];
        return new(End((1 + confidence) / 2), End((1 - confidence) / 2));

        double Rise(Gev curve) => curve.SpeedAt(Math.Max(variate, 1)) - curve.Location;

        double End(double share)
        {
            double end = about.Curve.SpeedAt(variate) - (errors.Quantile(share) * Rise(about.Curve));
            return Math.Pow(Math.Max(0, end), 1 / about.Power);
        }
    }

    private PeakSample DrawMaxima(SeededRandom draws)
    {
        double[] speeds = [.. _fit.Peaks.Select(_ => _fit.Curve.SpeedAt(-Math.Log(draws.Exponential()))).Order()];
        return new(speeds, Threshold: null, _fit.ObservedYears);
    }

    /// <summary>As many storms as were fitted. The next one down serves as their threshold.</summary>
    private PeakSample DrawStorms(SeededRandom draws)
    {
        // In time counted as exp(−variate), storms arrive at an even rate; the highest comes first.
        double arrival = 0;
        double[] speeds = [.. _fit.Peaks.Select(_ => NextStorm()).Order()];
        return new(speeds, Threshold: NextStorm(), _fit.ObservedYears);

        double NextStorm()
        {
            arrival += draws.Exponential() / _fit.ObservedYears;
            return _fit.Curve.SpeedAt(-Math.Log(arrival));
        }
    }
}
