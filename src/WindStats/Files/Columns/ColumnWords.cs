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
        English = "*wind*, ws, wd, wspd, wdir",
        French = "vent",
        Spanish = "*viento*",
        Portuguese = "vento",
    };

    /// <summary>A name that says wind and no more, which is taken for a speed.</summary>
    public static readonly Vocabulary WindAlone = new() { Patterns = [WindWithOrWithoutMean] };

    public static readonly Vocabulary Speed = new()
    {
        English = "*speed*, *spd*, ws, wsp, wsavg, wsmean, wsms, *wdsp*, wv, wnd, ff, *sknt*, *anem*, vel, *veloci*",
        French = "*vitesse*, vit",
        German = "*geschw*",
        Dutch = "*snelheid*",
        Scandinavian = "*vindhast*",
        Patterns = [VWithNumberAndStatistic],
    };

    public static readonly Vocabulary Direction = new()
    {
        English =
            "wd, wdavg, wdmean, *drct*, dd, *vane*, "
            + "*wind bearing*, *windbearing*, *wind deg*, *winddeg*, *wind angle*, *windangle*",
        German = "*richt*",
        Spanish = "rumbo",
        Portuguese = "rumo",
        Scandinavian = "*vindrik*, *vindrit*, *vindrek*, *vindret*",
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
            "*vert*, w comp*, wcomp*, w wind*, wwind*, w speed*, wspeed*, "
            + "*rotor*, *generator*, gen, *shaft*, *gear*, fan, rpm, *pitch*, *yaw*, *blade*, *power*, *energy*, "
            + "*cut in*, *cutin*, *cut out*, *cutout*, "
            + "*ship*, *vessel*, *vehicle*, *current*, *sound*, *wave*, *swell*, *water*, sun, *solar*, "
            + "*chill*, run, *friction*, *stress*, *shear*",
        French = "*courant*",
        Spanish = "*corriente*",
    };

    /// <summary>Directions other than the one that the wind comes from.</summary>
    public static readonly Vocabulary NotFromDirection = new()
    {
        English = "to, *towards*, *nacelle*, *relative*, *radia*, *normal*",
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
    };

    public static readonly Vocabulary Maximum = new() { English = "*max*, *peak*, hi, high, highest, *fastest*" };

    public static readonly Vocabulary Minimum = new()
    {
        English = "*min, *minimum, lo, low, lowest, *lull*",
        French = "*mini, *minimal, *minimale",
        Spanish = "*minima, *minimo",
    };

    public static readonly Vocabulary Deviation = new()
    {
        English = "*std*, sd, nsd, ssd, esd, wsd, dev, *deviation*, *sigma*, *dispersion*",
        French = "*ecart*",
        German = "*abweich*",
        Spanish = "*desv*",
    };

    /// <summary>Columns that are about a measurement and are not one: its quality, calibration, time or turbulence.</summary>
    public static readonly Vocabulary Flag = new()
    {
        English =
            "*flag*, *qual*, qc, qf, *source*, *uncert*, *indicat*, *status*, code, *error*, "
            + "*count*, *packets*, *avail*, *valid, *validity, "
            + "*offset*, *slope*, unit, units, *serial*, "
            + "time, tmx, t mx, tmn, t mn, smm, ti, *turbul*, *covar*",
        Patterns = [EndsInQ, EndsInHeightButNotHubHeight],
    };

    // Air

    public static readonly Vocabulary Temperature = new()
    {
        English = "*dry bulb*, *drybulb*, =tmp, =tmpc, =tmpf, =atmp, =atmpc, =atmpf",
        FirstWords = "air t, air tc, air tf, airt, airtc, airtf",
        Patterns = [TempButNotTempsOrTempo, TWithQualifiers],
    };

    public static readonly Vocabulary Pressure = new()
    {
        English = "*press*, *baro*, =ps, =ps avg, =sp, =sp avg, =pres, =pres avg, =qfe, =qfe avg",
        German = "*druck*",
        Spanish = "*presion*",
        FirstWords = "bp",
    };

    /// <summary>Words that confirm a temperature or a pressure as that of the air at the station.</summary>
    public static readonly Vocabulary Air = new()
    {
        English = "*air*, *ambient*, *outdoor*, *outside*, *dry*, *station*, stn",
        German = "*luft*",
        Spanish = "*estac*",
        Portuguese = "ar",
    };

    /// <summary>Temperatures other than that of the air outside.</summary>
    public static readonly Vocabulary NotAir = new()
    {
        English =
            "*dew*, *wet*, *apparent*, *feel*, *chill*, *virtual*, *potential*, *upper*, *lower*, "
            + "*soil*, *ground*, *skin*, sea, *water*, int, *intern*, *inside*, *indoor*, "
            + "*panel*, *ptemp*, *logger*, *batt*, *module*, cpu, *gear*, *bearing*, *nacelle*, *generator*, oil",
        French = "*rosee*",
        German = "*taupunkt*, *boden*",
        Spanish = "*rocio*",
        Portuguese = "*orvalho*",
    };

    /// <summary>Pressures other than that of the air at the height of the station.</summary>
    public static readonly Vocabulary NotAtStation = new()
    {
        English = "*sea*, *msl*, *slp*, *qnh*, *qff*, *altim*, rel*, *reduc*, *vapo*, *tend*, *trend*, oil, *hydraul*",
        French = "mer",
        German = "*meer*, nn, *reduz*, *dampf*",
        Spanish = "mar",
    };

    // Time and place

    public static readonly Vocabulary Date = new()
    {
        English = "*date*, *time*, *stamp*, =valid, =dt, =ts",
        French = "*horodat*",
        German = "*datum*, *zeit*",
        Spanish = "*fecha*",
        Dutch = "*tijd*",
        Scandinavian = "=tid",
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
