using WindStats.Files;

namespace WindStats.Tests;

/// <summary>Invented rows in each publisher's layout. The Pester tests read the real files.</summary>
public class KnownFormatTests
{
    public static TheoryData<WindFileFormat, string, string> Samples =>
        new()
        {
            {
                WindFileFormat.EnvironmentCanada,
                "\"Station Name\",\"Date/Time (LST)\",\"Temp (°C)\",\"Wind Dir (10s deg)\",\"Wind Dir Flag\",\"Wind Spd (km/h)\",\"Stn Press (kPa)\"\n\"A\",\"2020-03-13 23:00\",\"4.5\",\"27\",\"\",\"18\",\"99.1\"\n\"A\",\"2020-03-14 00:00\",\"\",\"0\",\"\",\"9\"\n\"A\",\"2020-03-14 01:00\"",
                "A 2020-03-13 23:00 5 270 T4.5 P991|A 2020-03-14 00:00 2.5"
            },
            {
                WindFileFormat.Ndbc,
                "#YY  MM DD hh mm WDIR WSPD GST   PRES  ATMP\n#yr  mo dy hr mn degT m/s  m/s    hPa  degC\n2020 03 13 23 50  99  5.0 99.0 9999.0 999.0\n2020 03 14 00 50 999 99.0  7.0 1000.0   3.0\n2020 03 14 01 50 270  6.0  7.0 1000.0   3.0 99.00",
                "41001 2020-03-13 23:50 5 99|41001 2020-03-14 01:50 6 270 G7 T3 P1000"
            },
            {
                WindFileFormat.Knmi,
                "FH = Hourly mean wind speed (in 0.1 m/s)\n# STN,YYYYMMDD,   HH,   DD,   FH,   FF,   FX,    T,    P\n\n  260,20200313,   24,  990,   30,   40,   70,  -15,10217",
                "260 2020-03-14 00:00 3 G7 T-1.5"
            },
            {
                WindFileFormat.Dwd,
                "STATIONS_ID;MESS_DATUM;  QN;FF_10;DD_10;eor\n   44;202003132310;    3;   4.2; 150;eor\n   44;202003132320;    3;-999; 150;eor",
                "44 2020-03-13 23:10 4.2 150"
            },
            {
                WindFileFormat.Isd,
                "STATION,DATE,WND,TMP,SLP,MA1\n7,2020-03-13T23:00:00,\"270,1,V,0021,1\",\"-0045,1\",\"10160,1\",\"10160,1,09901,1\"\n7,2020-03-14T00:00:00,\"270,1,N,0500,3\"\n7,2020-03-14T01:00:00,\"270,2,N,0050,5\",\"+9999,9\"",
                "7 2020-03-13 23:00 2.1 T-4.5 P990.1|7 2020-03-14 01:00 5"
            },
            {
                WindFileFormat.IsdLite,
                "2020 03 13 23   -20   -23 10300     0    21     9 -9999     0\n2020 03 14 00 -9999   -20 10293   170 -9999     9     0 -9999",
                "2020-03-13 23:00 2.1 T-2"
            },
            {
                WindFileFormat.IowaMesonet,
                "#DEBUG: Format Typ -> comma\nstation,valid,tmpf,drct,sknt,mslp,gust\nX,2020-03-13 23:00,50,360,36,1013,M\nY,2020-03-13 23:00,M,M,M,M,M",
                "X 2020-03-13 23:00 18.52 0 T10"
            },
            {
                WindFileFormat.MetEireann,
                "Station Name: HILL\ndate,ind,temp,msl,ind,wdsp,ind,wddir\n13-mar-2020 23:00,0,4,995,2,36,2,270",
                "HILL 2020-03-13 23:00 18.52 270 T4"
            },
            {
                WindFileFormat.Epw,
                "LOCATION,Town,-\nD\nT\nG\nH\nC\nC\nDATA PERIODS,1\n2020,3,13,24,60,?,2,1,94,99870,0,0,0,0,0,0,0,0,0,0,257,0.7,99",
                "Town 2020-03-14 00:00 0.7 257 T2 P998.7"
            },
            {
                WindFileFormat.Tmy3,
                "1,\"TOWN\",NC\nDate (MM/DD/YYYY),Time (HH:MM),ETR (W/m^2),Wdir (degrees),Wspd (m/s),Wspd source\n01/02/1988,24:00,0,200,6.2,A",
                "TOWN 1988-01-03 00:00 6.2 200"
            },
            {
                WindFileFormat.Srw,
                "id,city\nSource\nSpeed,Pressure,Speed,Direction\nm/s,atm,m/s,degrees\n50,50,80,80\n9,1,11,174",
                "41001h2020 11 174 P1013.25 H80"
            },
            {
                WindFileFormat.WindToolkit,
                "SiteID,22\nYear,Month,Day,Hour,Minute,wind speed at 80m (m/s),wind speed at 120m (m/s)\n2014,1,1,0,30,5.5,N/A,N/A",
                "22 2014-01-01 00:30 5.5 H80"
            },
            {
                WindFileFormat.OpenMeteo,
                "latitude,longitude,elevation,utc_offset_seconds\n52.5,13.4,38,0\n\ntime,wind_gusts_10m (kn),wind_speed_10m (kn),pressure_msl (hPa)\n2020-03-13T23:00,72,36,1000",
                "52.5, 13.4 2020-03-13 23:00 18.52 G37.04 H10"
            },
            {
                WindFileFormat.NasaPower,
                "-BEGIN HEADER-\nNASA/POWER Hourly Data\nLocation: Latitude  2.5   Longitude 36.75 \nWS50M     MERRA-2 Wind Speed at 50 Meters (m/s) \n-END HEADER-\nYEAR,MO,DY,HR,WS10M,WD10M,WS50M,WD50M,T2M,T2MDEW,PS\n2020,3,13,23,3,10,5.6,20,22.5,9,91.2\n2020,3,14,0,-999,-999,-999,-999,-999,-999,-999",
                "2.5, 36.75 2020-03-13 23:00 5.6 20 T22.5 P912 H50"
            },
            {
                WindFileFormat.Toa5,
                "\"TOA5\",\"Hill\",\"CR1000\"\n\"TIMESTAMP\",\"RECORD\",\"WS_ms_Max\",\"WS_ms_TMx\",\"WS_ms_S_WVT\",\"WindDir_D1_WVT\",\"WindDir_SD1_WVT\",\"WS_ms_Std\",\"PTemp_C\",\"AirTC_Avg\",\"BP_mmHg\"\n\"TS\",\"RN\",\"meters/second\",\"\",\"meters/second\",\"Deg\",\"Deg\",\"meters/second\",\"Deg C\",\"Deg C\",\"mmHg\"\n\"\",\"\",\"Max\",\"TMx\",\"WVc\",\"WVc\",\"WVc\",\"Std\",\"Smp\",\"Avg\",\"Smp\"\n\"2020-03-13 23:00:00\",0,9,\"2020-03-13 22:51:00\",5.5,270,12,0.8,20,4,760\n\"2020-03-13 23:10:00\",1,\"NAN\",\"\",\"NAN\",\"NAN\",\"NAN\",\"NAN\",20,4,760",
                "Hill 2020-03-13 23:00 5.5 270 G9 D0.8 T4 P1013.25"
            },
            {
                WindFileFormat.Windographer,
                "Created 1-1-2020 by Windographer 4\nCalm threshold = 0 mph\n\nDate/Time\tSpeed 100 ft\tDirection 98 ft\n2020-03-13 23:00\t10\t270",
                "2020-03-13 23:00 4.47 270 H30.48"
            },
            {
                WindFileFormat.Nrg,
                "Site Number:\t0043\nUnits:\tm/s\nTimestamp\tCh1_Anem_60.00m_S_Avg_m/s\tCh1_Anem_60.00m_S_SD_m/s\tCh1_Anem_60.00m_S_Min_m/s\tCh2_Vane_58.00m_N_GustDir_Deg\tCh2_Vane_58.00m_N_Avg_Deg\tCh3_Analog_3.00m_N_Avg_F\n2020-03-13 23:00:00\t5.5\t0.5\t4\t10\t270\t50",
                "0043 2020-03-13 23:00 5.5 270 D0.5 T10 H60"
            },
        };

    [Theory, MemberData(nameof(Samples))]
    public void Is_recognised_and_read(WindFileFormat format, string text, string expected)
    {
        using var file = new TemporaryFile(text, "41001h2020.txt");
        Assert.Equal(
            expected,
            string.Join(
                '|',
                file.Read()
                    .Select(r =>
                        string.Join(
                            ' ',
                            Prose
                                .Of(
                                    $"{r.Station} {r.Time} {r.Speed:0.##} {r.Direction} {r.Gust:G0.##} {r.SpeedDeviation:D0.##} {r.Temperature:T0.##;T-0.##} {r.Pressure:P0.##} {r.Height:H0.##}"
                                )
                                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                        )
                    )
            )
        );
        Assert.Empty(file.Warnings);
        Assert.Equal(format, new RecordImporter(new()).Describe(file.Path, Feedback.None).Single().Format);
    }
}
