using System.Globalization;
using WindStats.Files;

namespace WindStats.Commands;

/// <summary>Reads a parameter that takes either one number or the results of another cmdlet.</summary>
internal static class NumberOrResults
{
    /// <summary>The number is null where there are only results, or nothing; and NaN where the arguments are neither.</summary>
    public static (double? Number, T[] Results) Of<T>(PSObject?[] arguments)
    {
        object[] given = [.. arguments.OfType<PSObject>().Select(item => SavedResultConverter.Restore(item) ?? item.BaseObject)];
        if (given.All(item => item is T))
            return (null, [.. given.Cast<T>()]);
        return (given is [IConvertible one] ? NumberText.Plain(one.ToString(CultureInfo.InvariantCulture)) : double.NaN, []);
    }
}
