namespace WindStats.Files;

/// <summary>
/// The words that column names are recognised by. To add one, put it in the list of its language: "word", "start*", "*end",
/// "*fragment*" or "=whole name" (see <see cref="Vocabulary"/>). A word that several languages share is listed once.
/// </summary>
internal static class ColumnWords
{
    // Wind

    public static readonly Vocabulary Wind = new()
    {
        English = "*wind*, ws, wd, wspd, wdir, hws, hwd",
        French = "vent",
        Spanish = "*viento*",
        Portuguese = "vento",
        Scandinavian = "*vind*",
        Finnish = "*tuul*",
        Polish = "wiatr*",
        Czech = "vitr, vetru, vietor, vetra",
        Turkish = "ruzgar*",
        Russian = "ветер, ветра",
        Chinese = "*风*",
        Japanese = "*風*",
        Korean = "*풍*",
    };

    /// <summary>A name that says wind and no more, which is taken for a speed.</summary>
    public static readonly Vocabulary WindAlone = new() { Patterns = [WindWithOrWithoutMean] };

    public static readonly Vocabulary Speed = new()
    {
        English = "*speed*, *spd*, ws, hws, wsp, wsavg, wsmean, wsms, *wdsp*, wv, wnd, ff, *sknt*, *anem*, vel, *veloci*",
        French = "*vitesse*, vit",
        German = "*geschw*",
        Dutch = "*snelheid*",
        Scandinavian = "*vindhast*, hastighed, hastighet, *vindstyrk*, *middelvind*, *medelvind*",
        Finnish = "*nopeus*",
        Polish = "predkosc*",
        Czech = "rychlost*",
        Turkish = "hız, hızı, hiz, hizi",
        Russian = "скорост*",
        Chinese = "*风速*",
        Japanese = "*風速*",
        Korean = "*풍속*",
        Patterns = [VWithNumberAndStatistic],
    };

    public static readonly Vocabulary Direction = new()
    {
        English =
            "wd, hwd, wdavg, wdmean, *drct*, dd, *vane*, "
            + "*wind bearing*, *windbearing*, *wind deg*, *winddeg*, *wind angle*, *windangle*",
        German = "*richt*",
        Spanish = "rumbo",
        Portuguese = "rumo",
        Scandinavian = "*vindrik*, *vindrit*, *vindrek*, *vindret*, retning, riktning",
        Finnish = "*suunta*",
        Polish = "kierun*",
        Czech = "smer",
        Turkish = "yon, yonu",
        Russian = "направлен*",
        Chinese = "*风向*",
        Japanese = "*風向*",
        Korean = "*풍향*",
        Patterns = [DirButNotDirect],
    };

    public static readonly Vocabulary Eastward = new()
    {
        English = "*eastward*, *zonal*",
        Patterns = [Component("u", axis: "x")],
    };

    public static readonly Vocabulary Northward = new()
    {
        English = "*northward*, *meridional*",
        Patterns = [Component("v", axis: "y")],
    };

    /// <summary>Other things that have a speed or a direction, and other things about the wind.</summary>
    public static readonly Vocabulary NotWind = new()
    {
        English =
            "w comp*, wcomp*, w wind*, wwind*, w speed*, wspeed*, "
            + "*rotor*, *generator*, gen, *shaft*, *gear*, fan, rpm, *pitch*, *yaw*, *blade*, *power*, *energy*, "
            + "*cut in*, *cutin*, *cut out*, *cutout*, "
            + "*ship*, *vessel*, *vehicle*, *current*, *sound*, *wave*, *swell*, *water*, sun, *solar*, "
            + "*chill*, run, *friction*, *stress*, *shear*, sog, cog, *drift*, *flow, stream*",
        French = "*courant*",
        Spanish = "*corriente*",
        Italian = "*corrente*, onda, onde",
        Scandinavian = "*bølge*, strøm*",
        Polish = "pionow*",
        Turkish = "dikey, dalga*",
        Russian = "вертикал*, течени*, волн*",
        Chinese = "*垂直*, *流速*, *流向*, *波向*",
        Japanese = "*鉛直*",
        Korean = "*연직*, *유속*, *유향*, *파향*",
        Patterns = [VertButNotConverted],
    };

    /// <summary>Directions other than the one that the wind comes from.</summary>
    public static readonly Vocabulary NotFromDirection = new()
    {
        English = "*toward*, *nacelle*, *radia*, *normal*",
        Patterns = [ToButNotInRangeOrToNorth, RelativeButNotToNorth],
    };

    /// <summary>The direction that the wind blows to.</summary>
    public static readonly Vocabulary Downwind = new()
    {
        English = "wind to dir*, blowing to, blows to, going to",
        Patterns = [EndsInToOrTowards],
    };

    /// <summary>Things in degrees that are no direction of the wind.</summary>
    public static readonly Vocabulary OtherAngle = new()
    {
        English =
            "lat*, lon*, lng, *azim*, *zenit*, *elev*, *tilt*, *incl*, roll, *heading*, hdg, *course*, *phase*, "
            + "*angle*, *compass*, mwd, td, *cloud*",
    };

    /// <summary>One reading at the moment of the stamp, where a logger also gives the mean.</summary>
    public static readonly Vocabulary Spot = new() { English = "smp, inst, instant*" };

    /// <summary>The highest gust since the last report, which airports give beside the gust of the last minutes.</summary>
    public static readonly Vocabulary Peak = new() { English = "peak wind*, peak gust*, pk wnd" };

    /// <summary>What stands before a row of heights.</summary>
    public static readonly Vocabulary HeightLabel = new()
    {
        English = "=height, =heights, =hub height, =sensor height, =measurement height, =height above ground, =height agl",
        French = "=hauteur",
        German = "=hohe, =hoehe, =messhohe",
        Spanish = "=altura",
        Dutch = "=hoogte",
        Italian = "=altezza",
    };

    // Statistics other than the mean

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

    // Air

    public static readonly Vocabulary Temperature = new()
    {
        English = "*dry bulb*, *drybulb*, =tmp, =tmpc, =tmpf, =atmp, =atmpc, =atmpf",
        Finnish = "*lampotila*",
        Czech = "teplota",
        Turkish = "sıcakl*, sicakl*",
        Russian = "температур*",
        Chinese = "*气温*, *氣溫*",
        Japanese = "*気温*",
        Korean = "*기온*",
        FirstWords = "air t, air tc, air tf, airt, airtc, airtf",
        Patterns = [TempButNotTempsOrTempo, TWithQualifiers],
    };

    public static readonly Vocabulary Pressure = new()
    {
        English = "*press*, *baro*, =ps, =ps avg, =sp, =sp avg, =pres, =pres avg, =qfe, =qfe avg",
        German = "*druck*",
        Spanish = "*presion*",
        Scandinavian = "*lufttryk*, *lufttryck*",
        Finnish = "*ilmanpaine*",
        Polish = "cisnienie",
        Czech = "tlak",
        Turkish = "basın*, basinc*",
        Russian = "давлени*",
        Chinese = "*气压*, *氣壓*",
        Japanese = "*気圧*",
        Korean = "*기압*",
        FirstWords = "bp",
    };

    /// <summary>Words that confirm a temperature or a pressure as that of the air at the station.</summary>
    public static readonly Vocabulary Air = new()
    {
        English = "*air*, *ambient*, *outdoor*, *outside*, *dry*, *station*, stn",
        German = "*luft*",
        Spanish = "*estac*",
        Portuguese = "ar",
        Italian = "aria",
        Finnish = "ilman*",
        Polish = "powietrza, stacji",
        Czech = "vzduchu",
        Turkish = "hava",
        Russian = "воздуха, станции",
        Chinese = "*本站*",
        Japanese = "*現地*",
        Korean = "*현지*",
    };

    /// <summary>Temperatures other than that of the air outside.</summary>
    public static readonly Vocabulary NotAir = new()
    {
        English =
            "*dew*, *wet*, *apparent*, *feel*, *chill*, *virtual*, *potential*, *upper*, *lower*, "
            + "*soil*, *skin*, sea, *water*, int, *intern*, *inside*, *indoor*, "
            + "*panel*, *ptemp*, *logger*, *batt*, *module*, cpu, *gear*, *bearing*, *nacelle*, *generator*, oil",
        French = "*rosee*",
        German = "*taupunkt*, *boden*",
        Spanish = "*rocio*",
        Portuguese = "*orvalho*",
        Italian = "rugiada, suolo, acqua",
        Scandinavian = "*dugg*, *dagg*, *dugpunkt*, jord*, havs*, havtemp*",
        Finnish = "*kastepiste*",
        Polish = "rosy, gruntu, wody",
        Czech = "rosn*, pudy, vody",
        Turkish = "toprak, deniz, cig",
        Russian = "росы, почвы, воды",
        Patterns = [GroundButNotAboveIt],
    };

    /// <summary>Pressures other than that of the air at the height of the station.</summary>
    public static readonly Vocabulary NotAtStation = new()
    {
        English = "*sea*, *msl*, *slp*, *qnh*, *qff*, *altim*, rel*, *reduc*, *vapo*, *tend*, *trend*, oil, *hydraul*",
        French = "mer",
        German = "*meer*, nn, *reduz*, *dampf*",
        Spanish = "mar",
        Italian = "mare, slm",
        Scandinavian = "hav, havs*, havniv*, havet*",
        Finnish = "*meren*",
        Polish = "morza, pary",
        Czech = "more, mora, par, pary",
        Turkish = "deniz*, buhar*",
        Russian = "моря, пара, парциальн*",
        Chinese = "*海平面*, *水汽*, *水气*",
        Japanese = "*海面*, *蒸気*",
        Korean = "*해면*, *증기*",
    };

    // Time and place

    public static readonly Vocabulary Date = new()
    {
        English = "*date*, *time*, *stamp*, =valid, =dt, =ts",
        French = "*horodat*",
        German = "*datum*, *zeit*",
        Spanish = "*fecha*",
        Dutch = "*tijd*",
        Scandinavian = "=tid, =dato",
        Polish = "=czas",
        Turkish = "=tarih",
        Russian = "дата, время",
        Chinese = "=日期, =时间, =時間, =日期时间",
        Japanese = "=日時, =年月日, =年月日時",
        Korean = "=일시",
        FirstWords = "data, yyyymmdd*, aaaammjj*",
    };

    public static readonly Vocabulary Year = new()
    {
        English = "=year, =yyyy, =yy, =yr",
        French = "=annee",
        German = "=jahr",
        Spanish = "=ano",
        Dutch = "=jaar",
        Patterns = [YearWithItsFormat],
    };

    public static readonly Vocabulary Month = new()
    {
        English = "=month, =mm, =mo, =mon",
        French = "=mois",
        German = "=monat",
        Spanish = "=mes",
        Dutch = "=maand",
    };

    public static readonly Vocabulary Day = new()
    {
        English = "=day, =dy",
        French = "=jour",
        German = "=tag",
        Spanish = "=dia",
        Dutch = "=dag",
    };

    public static readonly Vocabulary DayOfYear = new() { English = "=doy, =day of year, =julian day" };

    public static readonly Vocabulary Clock = new()
    {
        English = "=hour, =hh, =hh 24, =hr, =h, =hhmm, =hh mm, =hr mn",
        French = "=heure",
        German = "=stunde",
        Spanish = "=hora",
        Dutch = "=uur",
    };

    public static readonly Vocabulary Minute = new()
    {
        English = "=minute, =min, =mn, =mi",
        Spanish = "=minuto",
        Dutch = "=minuut",
        FirstWords = "mi format*",
    };

    public static readonly Vocabulary Second = new()
    {
        English = "=second, =sec, =ss",
        French = "=seconde",
        German = "=sekunde",
        Spanish = "=segundo",
    };

    /// <summary>Time zones, which are dropped from a name before it is looked up as a time or a station.</summary>
    public static readonly Vocabulary Zone = new()
    {
        English = "utc, gmt, lst, local, z",
        French = "hnl",
    };

    public static readonly Vocabulary Station = new()
    {
        English = "=stations id",
        French = "=nom de la station",
        Spanish = "=estacion",
        Portuguese = "=estacao",
        Patterns = [StationWithOrWithoutId],
    };

    // What a list cannot say

    private const string WindWithOrWithoutMean = "^((avg|mean|average) )?(wind|vent|vento|viento)( avg)?$";
    private const string VWithNumberAndStatistic = @"\bv \d+\b.*\b(avg|mean|max|std)\b";
    private const string DirButNotDirect = "dir(?!ect[^i]|ect$)";
    private const string VertButNotConverted = "(?<!con|in)vert";
    private const string GroundButNotAboveIt = "(?<!(above|over) (the )?)ground";
    private const string ToButNotInRangeOrToNorth = @"\bto\b(?! \d| (true )?north)";
    private const string RelativeButNotToNorth = "relative(?! to (true )?north)";
    private const string EndsInToOrTowards = @"\b(to|towards?)( deg\w*)?$";
    private const string EndsInQ = " q$";
    private const string EndsInHeightButNotHubHeight = "(?<!hub )height$";
    private const string TempButNotTempsOrTempo = @"temp(?![so]\b)";
    private const string TWithQualifiers = "^t( ?(air|amb|avg|mean|c|f|k))*$";
    private const string YearWithItsFormat = "^year .* in yyyy$";
    private const string StationWithOrWithoutId = "^(station|stn|site)( ?(id|name|code|number))?$";

    /// <summary>A component's letter with nothing but qualifiers, as in "u", "ugrd" or "u component of wind".</summary>
    private static string Component(string letter, string axis) =>
        $"^(wind )?{letter}( ?(wind|wnd|grd|comp[a-z]*|speed|velocity|{axis}|n|avg|mean))*( of wind)?$";
}
