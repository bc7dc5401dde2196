namespace WindStats.Files;

/// <summary>The words that say that a column holds something other than a mean.</summary>
internal static class StatisticWords
{
    public static readonly Vocabulary Gust = new()
    {
        English = "*gust*, gst",
        French = "*rafale*",
        German = "bo, boe, boee, boen, boeen, *windbo, *windboe, *windboee, *windboen, *windboeen, *spitze*",
        Spanish = "*racha*, *rafaga*",
        Portuguese = "*rajada*",
        Dutch = "*stoot*",
        Italian = "*raffic*",
        Scandinavian = "*vindkast*, kast, *byvind*, *vindby*, *vindstød*",
        Finnish = "*puusk*",
        Polish = "poryw*",
        Czech = "naraz*",
        Turkish = "hamle*",
        Russian = "порыв*",
        Chinese = "*阵风*, *陣風*, *极大*",
        Japanese = "*瞬間*, *突風*",
        Korean = "*순간*, *돌풍*",
    };

    public static readonly Vocabulary Maximum = new()
    {
        English = "*max*, *peak*, hi, high, highest, *fastest*",
        Italian = "massim*",
        Scandinavian = "maks*, høyeste, højeste, hogsta",
        Finnish = "ylin, suurin",
        Polish = "najw*",
        Czech = "nejvyssi",
        Turkish = "en yuksek",
        Russian = "макс*",
        Chinese = "*最大*, *最高*",
        Korean = "*최대*, *최고*",
    };

    public static readonly Vocabulary Minimum = new()
    {
        English = "*min, *minimum, lo, low, lowest, *lull*",
        French = "*mini, *minimal, *minimale",
        Spanish = "*minima, *minimo",
        Scandinavian = "laveste, lagsta",
        Finnish = "*minimi, alin",
        Polish = "minimaln*",
        Turkish = "en dusuk",
        Russian = "мин, миним*",
        Chinese = "*最小*, *最低*",
        Korean = "*최소*, *최저*",
    };

    public static readonly Vocabulary Deviation = new()
    {
        English = "*std*, sd, nsd, ssd, esd, wsd, dev, *deviation*, *sigma*, *dispersion*",
        French = "*ecart*",
        German = "*abweich*",
        Spanish = "*desv*",
        Italian = "*deviazion*, scarto",
        Scandinavian = "*avvik*, *afvig*",
        Finnish = "*hajonta*",
        Polish = "odchyl*",
        Czech = "odchylk*",
        Turkish = "sapma*",
        Russian = "отклонен*, ско",
        Chinese = "*标准差*, *標準差*",
        Japanese = "*偏差*",
        Korean = "*편차*",
    };

    /// <summary>Columns that are about a measurement and are not one: its quality, calibration, time or turbulence.</summary>
    public static readonly Vocabulary Flag = new()
    {
        English =
            "*flag*, *qual*, qc, qf, *source*, *uncert*, *indicat*, *status*, code, *error*, "
            + "*count*, *packets*, *avail*, *valid, *validity, "
            + "*offset*, *slope*, unit, units, *serial*, "
            + "time, tmx, t mx, tmn, t mn, smm, ti, *turbul*, *covar*",
        Scandinavian = "*kvalit*",
        Polish = "jakosc*",
        Czech = "priznak*",
        Turkish = "kalite*",
        Russian = "качеств*",
        Chinese = "*质量*, *质控*, *时间*",
        Japanese = "*品質*, *均質*, *時刻*, *起時*",
        Korean = "*플래그*, *시각*",
        Patterns = [EndsInQ, EndsInHeightButNotHubHeight],
    };

    public static bool NamePeak(string words) => Gust.IsIn(words) || Maximum.IsIn(words);

    // What a list cannot say

    private const string EndsInQ = " q$";
    private const string EndsInHeightButNotHubHeight = "(?<!hub )height$";
}
