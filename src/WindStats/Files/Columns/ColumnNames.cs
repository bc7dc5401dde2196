using System.Text;

namespace WindStats.Files;

/// <summary>
/// Reads a column's quantity, height and unit from its name, in English, French, German, Spanish, Portuguese and Dutch.
/// </summary>
internal static class ColumnNames
{
    private static readonly TextPattern Height = new(
        @"(?<![\d.,])(\d+(?:[.,]\d+)?)[ _]?(m(?:et(?:er|re)s?)?(?!in|/s|ph|ps|b|[ .]?s-1|m(?![aie]))|ft(?!/)|feet(?!/))"
    );
    private static readonly TextPattern Period = new(@"(?<![\d.,])\d+[ -]?min(ute)?s?");
    private static readonly TextPattern Brackets = new(@"[(\[].*?[)\]]");
    private static readonly TextPattern Zone = new(@"\b(utc|gmt|lst|local|hnl|z)\b");

    private static readonly TextPattern Flag = new(
        @"flag|qual|\bq[cf]\b| q$|source|uncert|indicat|status|count|packets|avail|valid(ity)?\b|\bcode\b|error"
            + @"|offset|slope|\bunits?\b|(?<!hub )height$|\btime\b|\bt ?m[xn]\b|\bsmm\b|serial|\bti\b|turbul|covar"
    );
    private static readonly TextPattern NotWind = new(
        @"vert|\bw ?(comp|wind|speed)|rotor|generator|\bgen\b|shaft|gear|\bfan\b|ship|vessel|vehicle|current"
            + @"|sound|wave|swell|\brpm\b|chill|\brun\b|pitch|yaw|blade|friction|stress|shear|power|energy|\bsun\b"
            + @"|solar|water|courant|corriente|cut ?(in|out)"
    );
    private static readonly TextPattern Wind = new(@"wind|\bvento?\b|viento|\bw(s|d|spd|dir)\b");
    private static readonly TextPattern WindAlone = new("^((avg|mean|average) )?(wind|vento?|viento)( avg)?$");
    private static readonly TextPattern Speed = new(
        @"speed|spd|\bws(p|avg|mean|ms)?\b|wdsp|\bwv\b|vindhast|\bvel\b|veloci|\bvit\b|vitesse|geschw|snelheid"
            + @"|\bff\b|anem|sknt|\bv \d+\b.*\b(avg|mean|max|std)\b|\bwnd\b"
    );
    private static readonly TextPattern Direction = new(
        @"dir(?!ect[^i]|ect$)|richt|vindr[ie][kt]|\bwd(avg|mean)?\b|drct|\bdd\b|vane|wind ?(bearing|deg|angle)|\brumb?o\b"
    );
    private static readonly TextPattern NotFromDirection = new(@"\bto\b|towards|nacelle|relative|radia|normal");
    private static readonly TextPattern Gust = new(
        @"gust|\bgst\b|rafale|(\b|wind)bo(e|ee|en|een)?\b|racha|rafaga|rajada|spitze|stoot"
    );
    private static readonly TextPattern Maximum = new(@"max|peak|\bhi(gh|ghest)?\b|fastest");
    private static readonly TextPattern Minimum = new(@"min(i|imum|im[ao]|imale?)?\b|\blo(w|west)?\b|lull");
    private static readonly TextPattern Deviation = new(@"std|\b[nsew]?sd\b|\bdev\b|deviation|sigma|ecart|abweich|desv|dispersion");
    private static readonly TextPattern Eastward = new(
        @"^(wind )?u( ?(wind|wnd|grd|comp[a-z]*|speed|velocity|x|n|avg|mean))*( of wind)?$|eastward|zonal"
    );
    private static readonly TextPattern Northward = new(
        @"^(wind )?v( ?(wind|wnd|grd|comp[a-z]*|speed|velocity|y|n|avg|mean))*( of wind)?$|northward|meridional"
    );
    private static readonly TextPattern Temperature = new(
        @"temp(?![so]\b)|^t( ?(air|amb|avg|mean|c|f|k))*$|dry ?bulb|^a?tmp[cf]?$|^air ?t(c|f)?\b"
    );
    private static readonly TextPattern NotAir = new(
        @"dew|wet|soil|\bsea\b|water|apparent|feel|chill|upper|lower|panel|ptemp|logger|gear|bearing|nacelle"
            + @"|generator|\boil\b|rosee|orvalho|taupunkt|rocio|\bint\b|intern|inside|indoor|batt|skin|ground|boden"
            + @"|virtual|potential|module|\bcpu\b"
    );
    private static readonly TextPattern Air = new(@"air|ambient|outdoor|outside|\bar\b|luft|dry|station|\bstn\b|estac");
    private static readonly TextPattern Pressure = new(@"press|druck|presion|baro|^bp\b|^(ps|sp|pres|qfe)( avg)?$");
    private static readonly TextPattern NotAtStation = new(
        @"sea|msl|slp|qnh|qff|altim|\brel|vapo|dampf|tend|trend|\bm[ea]r\b|meer|redu[cz]|\bnn\b|\boil\b|hydraul"
    );
    private static readonly TextPattern Date = new(
        @"date|time|stamp|^valid$|datum|zeit|fecha|^data\b|^dt$|^ts$|^yyyymmdd|^aaaammjj|tijd|^tid$|horodat"
    );

    private static readonly (TextPattern Names, Quantity Quantity)[] Whole =
    [
        (new("^(year( .* in yyyy)?|yyyy|yy|yr|annee|jahr|ano|jaar)$"), Quantity.Year),
        (new("^(month|mm|mo|mon|mois|monat|mes|maand)$"), Quantity.Month),
        (new("^(day|dy|jour|tag|dia|dag)$"), Quantity.Day),
        (new("^(doy|day of year|julian day)$"), Quantity.DayOfYear),
        (new("^(hour|hh( 24)?|hr|h|hhmm|hh mm|hr mn|heure|stunde|hora|uur)$"), Quantity.Clock),
        (new("^(minute|min|mn|mi( format.*)?|minuto|minuut)$"), Quantity.Minute),
        (new("^(second|sec|ss|seconde|sekunde|segundo)$"), Quantity.Second),
        (
            new("^((station|stn|site)( ?(id|name|code|number))?|stations id|estacion|estacao|nom de la station)$"),
            Quantity.Station
        ),
    ];

    /// <param name="names">The cells of the header.</param>
    /// <param name="below">Rows of units and the like between the header and the data.</param>
    public static List<Column> Describe(string[] names, IReadOnlyList<string[]> below)
    {
        List<Column> columns =
        [
            .. names.Select(
                (name, i) => Describe(i, name, string.Join(' ', below.Select(row => row.ElementAtOrDefault(i)).Prepend(name)))
            ),
        ];
        bool hasYear = columns.Any(column => column.Quantity == Quantity.Year),
            hasClock = false;
        for (int i = 0; i < columns.Count; i++)
        {
            // MM is the month before the hour and the minute after it. DD is the day beside a year, and otherwise the direction.
            hasClock |= columns[i].Quantity == Quantity.Clock;
            if (columns[i].IsNamed("mm") && hasClock)
                columns[i] = columns[i] with { Quantity = Quantity.Minute };
            else if (columns[i].IsNamed("dd") && hasYear && columns.All(column => column.Quantity != Quantity.Day))
                columns[i] = columns[i] with { Quantity = Quantity.Day };
        }
        return WithBareHeights(columns);
    }

    public static Column Describe(int index, string name, string description)
    {
        string text = description[..Math.Min(description.Length, 300)];
        var height = Height.Match(text);
        string rest = Period.Replace(Height.Replace(text, " "), " ");
        var (quantity, rank) = QuantityOf(Brackets.Replace(name[..Math.Min(name.Length, 300)], " "), rest);
        return new(index, name, quantity)
        {
            Description = rest,
            Rank = rank,
            Unit = UnitNames.In(rest, quantity),
            Height = height.Success
                ? NumberText.Plain(height.Groups[1].Value) * (char.ToLowerInvariant(height.Groups[2].Value[0]) == 'f' ? 0.3048 : 1)
                : null,
        };
    }

    /// <param name="name">The name without what stands in brackets.</param>
    /// <param name="text">The name and the unit rows, without the height.</param>
    private static (Quantity, int Rank) QuantityOf(string name, string text)
    {
        string words = Words(text),
            whole = Zone.Replace(Words(name), "").Trim();
        if (Array.Find(Whole, entry => entry.Names.IsIn(whole)) is { Names: not null } part)
            return (part.Quantity, 0);
        if (whole == "height")
            return (Quantity.Height, 0);
        if (Date.IsIn(whole) && !Gust.IsIn(words) && !Maximum.IsIn(words))
            return (Quantity.Date, 0);
        if (Flag.IsIn(words))
            return (Quantity.Other, 0);

        bool isMean = !(Gust.IsIn(words) || Maximum.IsIn(words) || Minimum.IsIn(words) || Deviation.IsIn(words));
        string bare = string.Join(
            ' ',
            Words(Height.Replace(name, " ")).Split(' ').Where(word => !NumberText.IsNumber(word) && word is not ("ms" or "m" or "s"))
        );
        if (Temperature.IsIn(bare))
            return (isMean && !NotAir.IsIn(words) ? Quantity.Temperature : Quantity.Other, Air.IsIn(words) ? 0 : 1);

        // P alone is as often a turbine's power.
        if (
            Pressure.IsIn(bare)
            || (bare.Split(' ')[0] == "p" && (Height.IsIn(name) || UnitNames.In(text, Quantity.Pressure) is not null))
        )
            return (isMean && !NotAtStation.IsIn(words) ? Quantity.Pressure : Quantity.Other, Air.IsIn(words) ? 0 : 1);
        if (NotWind.IsIn(words))
            return (Quantity.Other, 0);
        if (Direction.IsIn(words))
            return (isMean && !NotFromDirection.IsIn(words) ? Quantity.Direction : Quantity.Other, Wind.IsIn(words) ? 0 : 1);
        if (isMean && (Eastward.IsIn(bare) || Northward.IsIn(bare)))
            return (Eastward.IsIn(bare) ? Quantity.Eastward : Quantity.Northward, 2);

        bool named = Speed.IsIn(words),
            windy = Wind.IsIn(words);
        bool implied = windy && (UnitNames.In(text, Quantity.Speed) is not null || WindAlone.IsIn(bare));
        if (!named && !implied && !Gust.IsIn(words))
            return (Quantity.Other, 0);
        return Deviation.IsIn(words) ? (Gust.IsIn(words) ? Quantity.Other : Quantity.Deviation, 0)
            : Minimum.IsIn(words) ? (Quantity.Other, 0)
            : isMean
                ? (
                    Quantity.Speed,
                    !named ? 2
                    : windy ? 0
                    : 1
                )
            : (Quantity.Gust, Gust.IsIn(words) ? 0 : 1);
    }

    /// <summary>A bare number, as in u100 or ws_80, is a height on components, and on speeds where several differ.</summary>
    private static List<Column> WithBareHeights(List<Column> columns)
    {
        bool several =
            columns.Where(column => column.Quantity == Quantity.Speed).Select(Bare).OfType<double>().Distinct().Count() > 1;
        return
        [
            .. columns.Select(column =>
                column.Quantity is Quantity.Eastward or Quantity.Northward || (several && column.Quantity <= Quantity.Deviation)
                    ? column with
                    {
                        Height = column.Height ?? Bare(column),
                    }
                    : column
            ),
        ];

        static double? Bare(Column column) =>
            Words(Brackets.Replace(column.Description, " "))
                .Split(' ')
                .Select(NumberText.Plain)
                .Where(number => number is >= 10 and <= 500)
                .ToList()
                is [var only]
                ? only
                : null;
    }

    /// <summary>Plain lower-case words, split at punctuation, at digits and inside camelCase.</summary>
    private static string Words(string text)
    {
        var words = new StringBuilder();
        char last = ' ';
        foreach (char c in text)
        {
            if ((char.IsLower(last) && char.IsUpper(c)) || char.IsDigit(last) != char.IsDigit(c))
                words.Append(' ');
            words.Append(char.IsLetterOrDigit(last = c) || c is >= '\u0300' and <= '\u036F' ? c : ' ');
        }
        return string.Join(' ', TextPattern.Plain(words.ToString()).Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }
}
