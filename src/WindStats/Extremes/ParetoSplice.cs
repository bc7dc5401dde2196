namespace WindStats.Extremes;

/// <summary>A generalised Pareto tail that carries the observed share above its threshold.</summary>
internal sealed record ParetoSplice(double From, double Share, ParetoTail Excess) : ISplicedTail
{
    private Gev Curve => new(From, Excess.Scale, Excess.Shape);

    public double Variate(double speed) => Curve.Variate(speed);

    public double SpeedAt(double variate) => Curve.SpeedAt(variate);

    public double HazardRate(double speed) => 1 / (Excess.Scale + (Excess.Shape * (speed - From)));
}
