namespace WindStats.Files;

/// <summary>The words that name the wind's speed, direction and components, and the things that only sound like them.</summary>
internal static class WindWords
{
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
        English = "*toward*, *nacelle*, *radia*, *normal*, irr, w m 2",
        German = "*strahl*",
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

    // What a list cannot say

    private const string WindWithOrWithoutMean = "^((avg|mean|average) )?(wind|vent|vento|viento)( avg)?$";
    private const string VWithNumberAndStatistic = @"\bv \d+\b.*\b(avg|mean|max|std)\b";
    private const string DirButNotDirect = "dir(?!ect[^i]|ect$)";
    private const string VertButNotConverted = "(?<!con|in)vert";
    private const string ToButNotInRangeOrToNorth = @"\bto\b(?! \d| (true )?north)";
    private const string RelativeButNotToNorth = "relative(?! to (true )?north)";
    private const string EndsInToOrTowards = @"\b(to|towards?)( deg\w*)?$";

    /// <summary>A component's letter with nothing but qualifiers, as in "u", "ugrd" or "u component of wind".</summary>
    private static string Component(string letter, string axis) =>
        $"^(wind )?{letter}( ?(wind|wnd|grd|comp[a-z]*|speed|velocity|{axis}|n|avg|mean))*( of wind)?$";
}
