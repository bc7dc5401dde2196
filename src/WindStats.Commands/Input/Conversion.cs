using WindStats.Files;

namespace WindStats.Commands;

/// <summary>What the user says about objects that are to become records.</summary>
internal sealed record Conversion(PropertyNames Names, SpeedUnit? Unit, DateOrder? DateOrder)
{
    /// <summary>Whether records too are read by their properties, as when their gust is to be the speed.</summary>
    public bool RereadsRecords { get; } = Names != PropertyNames.Usual || Unit is not null;

    public PropertyReader NewReader() => new(PropertyReader.UnitOf(Unit, Names.Speed), DateOrder);
}
