using System.Globalization;

namespace WindStats.Commands;

/// <summary>Reads the English names of months, whole or in three letters, as their numbers.</summary>
internal sealed class MonthNamesAttribute : ArgumentTransformationAttribute
{
    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData) =>
        LanguagePrimitives.GetEnumerable(inputData)?.Cast<object>().Select(NumberOf).ToArray() ?? NumberOf(inputData);

    private static object NumberOf(object month)
    {
        if (PropertyBag.Bare(month) is not string name || !name.Any(char.IsLetter))
            return month;
        return DateTime.TryParseExact(name, ["MMM", "MMMM"], CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? date.Month
            : throw new ArgumentTransformationMetadataException($"{Prose.Quote(name)} is no month. Give 1 to 12, or Jan to Dec.");
    }
}
