using WindStats.Records;

namespace WindStats.Files;

/// <summary>Finds the unit that a header, a unit row or a cell names.</summary>
internal static class UnitNames
{
    private static readonly (TextPattern Pattern, Unit Unit)[] Speeds =
    [
        Named(@"km ?[/_. ]? ?(h|hr|hour|u)(\^?[-\u2212]1)?|km?ph|kilomet(er|re)s?[ _]?(/|per)[ _]?hour", Unit.KilometersPerHour),
        Named(@"mph|(?<=speed|gust)miles|mi(les?)?[ _]?(/|per)[ _]?(h|hr|hour)", Unit.MilesPerHour),
        Named(@"kn|kts?|knots?|knoten|n(oe|\u0153)uds?|nudos?|nos", Unit.Knots),
        Named(@"cm ?/ ?s(ec)?|cm s-1", new("cm/s", Divisor: 100)),
        Named(@"(ft|feet) ?/ ?s(ec|econd)?|fps", new("ft/s", 0.3048)),
        Named(
            @"m ?/ ?s(ec|eg)?|m[ ._*\u00b7]?s(\^|\*\*)?[-\u2212]1|mps|m_s|ms|m(et(er|re)s?)?[ _]?(/|per)[ _]?s(ec|econd)?",
            Unit.MetersPerSecond
        ),
    ];

    private static readonly (TextPattern Pattern, Unit Unit)[] Directions =
    [
        Named(@"10'?s deg(rees)?|tens of deg(rees)?", Unit.TensOfDegrees),
        Named("rad|radians?", new("rad", 180, Math.PI)),
        Named("°|deg|degt|degrees?", Unit.Degrees),
    ];

    private static readonly (TextPattern Pattern, Unit Unit)[] Temperatures =
    [
        Named("(°|o|deg(rees?)?)? ?f|fahrenheit|te?mpf", Unit.Fahrenheit),
        Named("(°|deg)? ?k|kelvins?", Unit.Kelvin),
        Named("(°|o|deg(rees?)?)? ?c|cel[sc]ius|te?mpc", Unit.Celsius),
    ];

    private static readonly (TextPattern Pattern, Unit Unit)[] Pressures =
    [
        Named("hpa|mb|mbars?|millibars?|hectopascals?", Unit.Hectopascals),
        Named("kpa|kilopascals?", Unit.Kilopascals),
        Named("pa|pascals?", Unit.Pascals),
        Named("atm(?=\\W*$)|atmospheres", Unit.Atmospheres),
        Named("mm ?_?hg|torr", new("mmHg", 1.33322387415)),
        Named("in(ches)?[ _.]?hg|in(ches)?(?=\\W*$)", Unit.InchesOfMercury),
    ];

    private static readonly TextPattern Tenths = new(@"(?<![\d.,])0[.,]1(?!\d)|1/10(?!\d)|tenths");
    private static readonly TextPattern Beaufort = new(@"(?<![a-z])(bft|beaufort)");

    public static Unit? In(string text, Quantity quantity)
    {
        text = TextPattern.Plain(text);
        var unit = Of(quantity).FirstOrDefault(entry => entry.Pattern.IsIn(text)).Unit;
        return Tenths.IsIn(text) ? unit?.Tenths : unit;
    }

    /// <summary>The unit, if the text is nothing but its name.</summary>
    public static Unit? Exactly(string text, Quantity quantity) =>
        Of(quantity).FirstOrDefault(entry => entry.Pattern.Match(text).Length == text.Length).Unit;

    public static bool IsBeaufort(string text) => Beaufort.IsIn(text);

    /// <summary>The units of station pressure lie far enough apart that a value gives its unit away.</summary>
    public static Unit OfPressure(double written) =>
        written switch
        {
            < 2 => Unit.Atmospheres,
            < 40 => Unit.InchesOfMercury,
            < 200 => Unit.Kilopascals,
            < 2000 => Unit.Hectopascals,
            _ => Unit.Pascals,
        };

    private static (TextPattern Pattern, Unit Unit)[] Of(Quantity quantity) =>
        quantity switch
        {
            Quantity.Direction => Directions,
            Quantity.Temperature => Temperatures,
            Quantity.Pressure => Pressures,
            _ => Speeds,
        };

    private static (TextPattern, Unit) Named(string names, Unit unit) =>
        (new($"((?<![a-z])|(?<=speed|spd|gust|wind))({names})(?![a-z])"), unit);
}
