namespace WindStats.Files;

/// <summary>The words that name the parts of a time, and a station.</summary>
internal static class TimeAndPlaceWords
{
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

    private const string YearWithItsFormat = "^year .* in yyyy$";
    private const string StationWithOrWithoutId = "^(station|stn|site)( ?(id|name|code|number))?$";
}
