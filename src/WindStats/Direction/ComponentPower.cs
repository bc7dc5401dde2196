namespace WindStats.Direction;

/// <summary>The change of variables under which Weibull winds are circular normal: Tuller and Brett (1984), section 2.</summary>
internal sealed record ComponentPower(double Shape, double Location)
{
    /// <summary>A wind along one axis has only rounding error on the other, and that must not choose a sign.</summary>
    private const double RoundingError = 1e-9;

    public Velocities Apply(Velocities velocities, ComponentTransform transform) =>
        transform == ComponentTransform.Component ? velocities.Map((u, v) => (Signed(u), Signed(v))) : velocities.Map(Radial);

    // sgn(u)·max(0, |u| − s)^(k/2), where sgn(0) = 1.
    private double Signed(double component) => component < -RoundingError ? -Size(-component) : Size(Math.Abs(component));

    // A calm has no direction to be moved along, so it stays at the origin whatever the location.
    private (double, double) Radial(double u, double v)
    {
        double speed = double.Hypot(u, v);
        double stretch = speed == 0 ? 0 : Size(speed) / speed;
        return (u * stretch, v * stretch);
    }

    private double Size(double magnitude) => Math.Pow(Math.Max(0, magnitude - Location), Shape / 2);
}
