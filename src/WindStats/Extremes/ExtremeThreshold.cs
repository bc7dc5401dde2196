using WindStats.Extremes;
using WindStats.Numerics;
using WindStats.Records;

namespace WindStats;

/// <summary>How the speed at which a Weibull stops holding is found. Both rules are WindStats' own.</summary>
public enum ThresholdMethod
{
    /// <summary>Where the observed exceedances leave the fit's for good.</summary>
    Departure,

    /// <summary>The speed that the fit expects half an observation to exceed.</summary>
    Chauvenet,
}

/// <summary>How the observed tail compares with the Weibull's.</summary>
public enum TailKind
{
    None,
    Heavier,
    Lighter,
}

/// <summary>
/// Where a Weibull stops holding, and the spliced distribution that mends it: a generalised Pareto tail with the observed
/// share above the threshold, and below it the Weibull, rescaled to the rest. With no tail it is the Weibull.
/// </summary>
public sealed record ExtremeThreshold : SpeedDistribution
{
    internal ExtremeThreshold() { }

    public ThresholdMethod Method { get; internal init; }

    /// <summary>m/s; null where the Weibull holds as far as it could be tested.</summary>
    public double? Threshold { get; internal init; }

    public TailKind Tail { get; internal init; }

    /// <summary>m/s: how far the evidence reaches; null where there is none.</summary>
    public double? TestedUpTo { get; internal init; }

    /// <summary>
    /// Observed over expected exceedances at TestedUpTo. Far from 1 with no threshold, it hints at a tail that the record is
    /// too short to prove.
    /// </summary>
    public double? TailRatio { get; internal init; }

    /// <summary>The observations above the threshold.</summary>
    public long? ExceedanceCount { get; internal init; }

    /// <summary>How many the Weibull expects there.</summary>
    public double? ExpectedCount { get; internal init; }

    /// <summary>The storms that they belong to; null without timestamps.</summary>
    public int? StormCount { get; internal init; }

    /// <summary>k of the Weibull.</summary>
    public double Shape => Body.Shape;

    /// <summary>c of the Weibull, in m/s.</summary>
    public double Scale => Body.Scale;

    /// <summary>The observed share above the threshold; null where no tail was fitted.</summary>
    public double? TailFraction { get; internal init; }

    /// <summary>σ of the Pareto tail, in m/s.</summary>
    public double? TailScale { get; internal init; }

    /// <summary>ξ of the Pareto tail; positive is heavy, negative bounded.</summary>
    public double? TailShape { get; internal init; }

    internal WeibullFit Body { get; init; } = new();

    internal override Harm RestsOn => Harm.Spread | Harm.Fit | Harm.Tail;

    internal bool HintsAtHeavierTail => Threshold is null && TailRatio > 2;

    internal override string Name => TailFraction is null ? Body.Name : "Spliced";

    private double Joint => TailFraction is null ? double.PositiveInfinity : Threshold!.Value;

    private double Rescale => TailFraction is { } share ? (1 - share) / Body.Cdf(Joint) : 1;

    private Gev Excess => new(Joint, TailScale!.Value, TailShape!.Value);

    public override double Pdf(double speed)
    {
        if (speed <= Joint)
            return Rescale * Body.Pdf(speed);
        double above = Exceedance(speed);
        return above > 0 ? above / (Excess.Scale + (Excess.Shape * (speed - Joint))) : 0;
    }

    public override double Exceedance(double speed)
    {
        if (TailFraction is not { } share || speed < 0)
            return Body.Exceedance(speed);
        if (speed <= Joint)
            return share + (Rescale * (Body.Exceedance(speed) - Body.Exceedance(Joint)));
        return share * Math.Exp(-Excess.Variate(speed));
    }

    public override string ToString() => Threshold is null ? "No threshold" : Prose.Of($"{Threshold:0.##} m/s");

    internal override SpeedDistribution Stretched(double factor) =>
        this with
        {
            Threshold = Threshold * factor,
            TestedUpTo = TestedUpTo * factor,
            TailScale = TailScale * factor,
            Body = (WeibullFit)Body.Stretched(factor),
        };

    private protected override double Invert(double probability) =>
        TailFraction is { } share && probability > 1 - share
            ? Excess.SpeedAt(Math.Log(share / (1 - probability)))
            : Body.Quantile(probability / Rescale);

    private protected override double RawMoment(double order)
    {
        if (TailFraction is not { } share)
            return Body.Moment(order);
        double decay = 1 - (order * Math.Max(0, Excess.Shape));
        if (decay < 0.1)
            throw new WindStatsException(
                Fault.InfiniteMoment,
                $"The tail is so heavy (shape {TailShape:0.00}) that its moment of order {order} has no usable value. "
                    + $"Look for spikes with Test-WindRecord."
            );
        double from = Math.Max(0, Body.Location);
        double body = Integral.FromCusp(speed => speed > from ? Math.Pow(speed, order) * Body.Pdf(speed) : 0, from, Joint);
        double lastVariate = (40 + (3 * order)) / decay;
        double tail = Integral.Of(variate => Math.Exp((order * Math.Log(Excess.SpeedAt(variate))) - variate), 0, lastVariate, 64);
        return (Rescale * body) + (share * tail);
    }
}
