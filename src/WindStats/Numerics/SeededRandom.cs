using MathNet.Numerics.Distributions;

namespace WindStats.Numerics;

/// <summary>Seeded random numbers. Each stream of a seed is its own sequence, so parallel work is repeatable.</summary>
/// <remarks>SplitMix64, spelled out because the framework does not promise the same sequence in every version.</remarks>
internal sealed class SeededRandom(int seed, int stream = 0)
{
    public const int DefaultSeed = 1;

    private ulong _state = Mix(((ulong)(uint)seed << 32) | (uint)stream);

    /// <summary>Uniform in (0, 1), never at an end.</summary>
    public double Uniform()
    {
        _state += 0x9E3779B97F4A7C15;
        return ((Mix(_state) >> 12) + 0.5) / (1L << 52);
    }

    public int Below(int count) => (int)(Uniform() * count);

    public double Exponential() => -Math.Log(Uniform());

    public double Gaussian() => Normal.InvCDF(0, 1, Uniform());

    /// <summary>Exact for small means; from 50 on, the rounded normal is as good.</summary>
    public double Poisson(double mean)
    {
        if (mean >= 50)
            return Math.Max(0, Math.Round(mean + (Math.Sqrt(mean) * Gaussian())));
        int count = 0;
        double term = Math.Exp(-mean);
        double left = Uniform() - term;
        while (left > 0 && term > 0)
        {
            count++;
            term *= mean / count;
            left -= term;
        }
        return count;
    }

    /// <summary>An endless standard normal sequence with a given correlation from each value to the next.</summary>
    public IEnumerable<double> Persistent(double correlation)
    {
        double z = Gaussian();
        while (true)
        {
            yield return z;
            z = (correlation * z) + (Math.Sqrt(1 - (correlation * correlation)) * Gaussian());
        }
    }

    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
