using MathNet.Numerics;

namespace WindStats.Direction;

/// <summary>
/// A regime's joint density per m/s and radian along one direction. With the square completed, no factor of McWilliams'
/// formulas overflows however large μ/σ is.
/// </summary>
internal readonly record struct DirectionSlice(double Height, double Centre, double Width)
{
    public double Density(double speed) => speed * Height * Bell(speed);

    /// <summary>The density integrated from a speed upward. From zero it is the density of the direction.</summary>
    public double Above(double speed) =>
        Math.Max(
            0,
            Height
                * Width
                * (
                    (Width * Bell(speed))
                    + (Centre * Constants.SqrtPiOver2 * SpecialFunctions.Erfc((speed - Centre) / (Width * Constants.Sqrt2)))
                )
        );

    private double Bell(double speed) => Math.Exp(-0.5 * (speed - Centre) * (speed - Centre) / (Width * Width));
}
