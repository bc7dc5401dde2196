namespace WindStats.Files;

/// <summary>The columns that make the records of one height, or of one cup there.</summary>
/// <param name="Height">Metres above ground.</param>
/// <param name="Speed">The speed, or the eastward component where there is a northward one.</param>
/// <param name="Northward">The northward component.</param>
internal sealed record HeightColumns(double? Height, ValueReader Speed, ValueReader? Northward)
{
    /// <summary>The cup's name, where every cup is read.</summary>
    public string? Sensor { get; init; }

    public ValueReader? Direction { get; init; }
    public ValueReader? Gust { get; init; }
    public ValueReader? Deviation { get; init; }
    public ValueReader? Temperature { get; init; }
    public ValueReader? Pressure { get; init; }

    public IEnumerable<ValueReader> Readers =>
        new[] { Speed, Northward, Direction, Gust, Deviation, Temperature, Pressure }.OfType<ValueReader>();

    public bool HasMore => Gust is not null || Deviation is not null || Temperature is not null || Pressure is not null;

    /// <summary>Whether nothing named the unit, or only the text above the table.</summary>
    public bool UnitIsAssumed { get; init; }

    /// <summary>What named the unit of the speed; null where nothing did.</summary>
    public string? UnitSource { get; init; }
}
