namespace WindStats.Files;

/// <summary>A place in degrees north and east. Longitudes may run from −180 or from 0.</summary>
internal readonly record struct GridPlace(double Latitude, double Longitude)
{
    private const double EarthRadiusKilometers = 6371;

    public bool IsOnEarth => Latitude is >= -90 and <= 90 && Longitude is >= -180 and <= 360;

    /// <summary>The same angle, from −180 to 180.</summary>
    public static double Wrapped(double degrees) => degrees - (360 * Math.Round(degrees / 360));

    /// <summary>The haversine formula.</summary>
    public double KilometersTo(GridPlace other)
    {
        double north = double.SinPi((other.Latitude - Latitude) / 360);
        double east = double.SinPi((other.Longitude - Longitude) / 360);
        double haversine = (north * north) + (double.CosPi(Latitude / 180) * double.CosPi(other.Latitude / 180) * east * east);
        return 2 * EarthRadiusKilometers * Math.Asin(Math.Sqrt(Math.Clamp(haversine, 0, 1)));
    }

    /// <summary>Adding 0 turns −0 into 0.</summary>
    public override string ToString() =>
        Prose.Of($"{Math.Round(Latitude, 4) + 0:0.####}, {Math.Round(Wrapped(Longitude), 4) + 0:0.####}");
}
