using WindStats.Files;

namespace WindStats.Commands;

/// <summary>
/// Restores results from the property bags that jobs, remoting and Import-Clixml hand back. The type file gives each
/// result a hidden property with its whole state, and names this converter as the target for deserialisation.
/// </summary>
public sealed class SavedResultConverter : PSTypeConverter
{
    internal const string StateProperty = "WindStatsState";

    /// <summary>The getter of the hidden property.</summary>
    public static string GetState(PSObject result) => SavedResult.Write(result.BaseObject);

    public override bool CanConvertFrom(PSObject sourceValue, Type destinationType) =>
        StateOf(sourceValue) is not null
        && (
            destinationType == typeof(SavedResultConverter)
            || sourceValue.TypeNames.Contains($"Deserialized.{destinationType.FullName}")
        );

    public override object ConvertFrom(
        PSObject sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    )
    {
        object result = Restore(sourceValue)!;

        // Whatever the user added with Add-Member comes along. Such members stay attached to the object itself.
        var properties = PSObject.AsPSObject(result).Properties;
        foreach (var note in sourceValue.Properties.OfType<PSNoteProperty>())
        {
            bool isFromTypeFile = note.Name == StateProperty || properties[note.Name] is PSAliasProperty or PSScriptProperty;
            if (!isFromTypeFile)
                properties.Add(new PSNoteProperty(note.Name, note.Value));
        }
        return result;
    }

    public override bool CanConvertFrom(object sourceValue, Type destinationType) => false;

    public override object ConvertFrom(
        object sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    ) => throw new NotSupportedException();

    public override bool CanConvertTo(object sourceValue, Type destinationType) => false;

    public override object ConvertTo(object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        throw new NotSupportedException();

    /// <summary>The result in a property bag that was read before the module was loaded; null for any other object.</summary>
    internal static object? Restore(PSObject bag) => StateOf(bag) is { } state ? SavedResult.Read(state) : null;

    private static string? StateOf(PSObject bag) =>
        bag.TypeNames is [var name, ..] && name.StartsWith("Deserialized.WindStats.", StringComparison.Ordinal)
            ? bag.Properties[StateProperty]?.Value as string
            : null;
}
