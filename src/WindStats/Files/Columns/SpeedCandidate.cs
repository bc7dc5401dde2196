namespace WindStats.Files;

/// <summary>A column, or a pair of them, that could give the wind speed.</summary>
/// <param name="Speed">The speed, or the eastward component where there is a northward one.</param>
/// <param name="Northward">The northward component.</param>
internal sealed record SpeedCandidate(Column Speed, Column? Northward = null);
