BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"

    $cases = "$root/tests/fixtures/cases"

    # The records as "time speed/direction/gust", parted by |.
    function Format-Record($Records) {
        $texts = foreach ($record in $Records) {
            [string]::Format([cultureinfo]::InvariantCulture, '{0:yyyy-MM-dd HH:mm} {1:0.##}/{2:0}/{3:0.##}', $record.Time, $record.Speed, $record.Direction, $record.Gust)
        }
        $texts -join '|'
    }

    function New-IsdLine($Hour, $Wind, $Rest = '') {
        "00000100109999919880101${Hour}004+70933-008667FM-12+0009ENJA V020${Wind}220001CN0030001N9-02011-02211100211$Rest"
    }
}

Describe 'Named formats' {
    It 'reads <Name>' -ForEach @(
        @{
            Name = 'GSOD as CSV'; Format = 'Gsod'; Expected = '2020-01-01 00:00 5.14//10.29'
            Lines = '"STATION","DATE","NAME","TEMP","WDSP","WDSP_ATTRIBUTES","MXSPD","GUST"', '"01001099999","2020-01-01","A, NO","  30.0"," 10.0","24"," 15.0"," 20.0"', '"01001099999","2020-01-02","A, NO","  30.0","999.9"," 0","999.9","999.9"'
        }
        @{
            Name = 'the GHCN daily archive, without failed values'; Format = 'GhcnDaily'; Expected = '2020-01-01 00:00 4.5//12'
            Lines = 'STATION,DATE,AWND,AWND_ATTRIBUTES,TMAX,WSF5', 'US1,2020-01-01,"   45",",,W",250,120', 'US1,2020-01-02,"  450",",X,W",240,'
        }
        @{
            Name = 'GHCN daily in mph'; Format = 'GhcnDaily'; Expected = '2020-01-01 00:00 4.1//|2020-01-02 00:00 7.3//|2020-01-03 00:00 2//'
            Lines = 'DATE,AWND', '2020-01-01,9.17', '2020-01-02,16.33', '2020-01-03,4.47'
        }
        @{
            Name = 'GHCN daily in metric units'; Format = 'GhcnDaily'; Expected = '2020-01-01 00:00 4.1//'
            Lines = 'DATE,AWND,TMAX', '2020-01-01,4.1,17.8'
        }
        @{
            Name = 'GHCN hourly, without erroneous values'; Format = 'GhcnHourly'; Expected = '2020-01-01 00:00 5//'
            Lines = 'STATION|DATE|wind_direction|wind_direction_Quality_Code|wind_speed|wind_speed_Measurement_Code|wind_speed_Quality_Code', 'UK1|2020-01-01T00:00:00|90|2|5.0|N|1', 'UK1|2020-01-01T01:00:00|90|1|50.0|N|3'
        }
        @{
            Name = 'LCD 1, without summaries and suspect values'; Format = 'Lcd'; Expected = '2020-01-01 00:51 4.47//8.94'
            Lines = 'STATION,DATE,REPORT_TYPE,AWND,DailyAverageWindSpeed,HourlyStationPressure,HourlyWindDirection,HourlyWindGustSpeed,HourlyWindSpeed', '7,2020-01-01T00:51:00,FM-15,,,29.90,VRB,20,10', '7,2020-01-01T01:51:00,FM-15,,,29.90s,90,,80s', '7,2020-01-01T23:59:00,SOD,,9.5,,,,'
        }
        @{
            Name = 'LCD 2'; Format = 'Lcd'; Expected = '2020-01-01 00:51 4.6/90/'
            Lines = 'STATION,DATE,HourlyStationPressure,HourlyWindDirection,HourlyWindSpeed', 'US1,2020-01-01T00:51:00,1010.2,90,4.6'
        }
        @{
            Name = 'hourly Meteostat'; Format = 'Meteostat'; Expected = '2020-01-01 03:00 5/90/10'
            Lines = 'year,month,day,hour,temp,wdir,wspd,wspd_source,wpgt', '2020,1,1,3,4.0,90,18.0,metar,36.0'
        }
        @{
            Name = 'hourly Meteo-France, without doubtful values'; Format = 'MeteoFrance'; Expected = '2020-01-01 03:00 5.1/90/9'
            Lines = 'NUM_POSTE;NOM_USUEL;AAAAMMJJHH;FF;QFF;DD;QDD;FXY;FXI;QFXI;FXI3S', '13001009;AIX;2020010103;5.1;1;90;1;6.0;;;9.0', '13001009;AIX;2020010104;45.0;2;90;1;6.0;;;'
        }
        @{
            Name = 'the text of KMA'; Format = 'Kma'; Expected = '2020-01-01 01:00 2.1/270/8|2020-01-01 02:00 1//'
            Lines = '#START7777', '# YYMMDDHHMI STN  WD   WS GST  GST  GST     PA', '#        KST  ID  16  m/s  WD   WS   TM    hPa', '202001010100 108  27  2.1  29  8.0   55 1020.3', '202001010200 108  -9  1.0  -9 -9.0   -9   -9.0', '#7777END'
        }
        @{
            Name = 'Davis in mph, with a twelve-hour clock'; Format = 'Davis'; Expected = '2020-01-20 11:30 0.89/90/2.24|2020-01-20 13:00 1.34/180/3.13|2020-01-20 13:30 4.47/270/5.36'
            Lines = '                  Temp  Wind  Wind  Wind    Hi    Hi', '  Date    Time     Out Speed   Dir   Run Speed   Dir   Bar', ('-' * 58), ' 1/20/20 11:30a   50.1   2.0     E  1.00   5.0     E 29.90', ' 1/20/20  1:00p   50.1   3.0     S  1.50   7.0     S 29.90', ' 1/20/20  1:30p   50.1  10.0     W  5.00  12.0     W 29.90'
        }
        @{
            Name = 'WindCube 2'; Format = 'WindCube'; Expected = '2020-01-01 00:10 7/90/9'
            Lines = 'HeaderSize=1', 'ID System=WLS1', "Timestamp (end of interval)`t40m Wind Speed (m/s)`t40m Wind Speed max (m/s)`t40m Wind Direction (deg)`t40m Z-wind (m/s)`t40m Data Availability (%)", "2020/01/01 00:10`t7.0`t9.0`t90`t0.1`t100"
        }
        @{
            Name = 'Weather Underground in mph'; Format = 'WeatherUnderground'; Expected = '2020-01-01 00:51 4.47//'
            Lines = 'date,wspdi,wgusti,wdird', '2020-01-01 00:51,10,-9999,0'
        }
        @{
            Name = 'the daily gust of Met Eireann'; Format = 'MetEireann'; Expected = '2020-01-01 00:00 5.14//15.43'
            Lines = 'date,ind,wdsp,ind,hm,ind,hg', '01-jan-2020,0,10,0,20,0,30'
        }
        @{
            Name = 'the ten-minute gusts of DWD'; Format = 'Dwd'; Expected = '2020-01-01 00:10 5.3/230/5.3'
            Lines = 'STATIONS_ID;MESS_DATUM;  QN;FX_10;FNX_10;FMX_10;DX_10;eor', '4177;202001010010;2;5.3;2.4;3.8;230;eor'
        }
        @{
            Name = 'direction 0 of TMY3 as none'; Format = 'Tmy3'; Expected = '1990-01-01 01:00 3//|1990-01-01 02:00 3/0/'
            Lines = '1,A', 'Date (MM/DD/YYYY),Time (HH:MM),ETR (W/m^2),Wdir (degrees),Wspd (m/s)', '01/01/1990,01:00,0,0,3', '01/01/1990,02:00,0,360,3'
        }
    ) {
        $path = New-File wind.txt $Lines

        $records = Import-WindRecord $path -WarningVariable warnings

        Format-Record $records | Should -Be $Expected
        $warnings | Should -BeNullOrEmpty
        (Get-WindFileInfo $path).Format | Should -Be $Format
    }

    It 'warns where nothing tells the unit of <Name>' -ForEach @(
        @{ Name = 'GHCN daily'; Lines = 'DATE,AWND', '2020-01-01,4.1' }
        @{ Name = 'LCD'; Lines = 'DATE,HourlyWindSpeed', '2020-01-01T00:51:00,10' }
        @{ Name = 'a converted Meteostat table'; Lines = 'time,temp,wspd,wpgt', '2020-07-01 00:00,80,10,' }
        @{ Name = 'Davis'; Lines = '  Wind', 'Date Time Speed Dir Run Speed Dir', '20/01/20 1:00 8.0 E 1.0 8.0 E' }
    ) {
        $path = New-File wind.txt $Lines

        $warnings = Get-Warning { Import-WindRecord $path }

        "$warnings" | Should -BeLike '*-Unit*'
    }

    It 'reads fixed-width ISD with its gusts and codes, and names a broken line' {
        $path = New-File isd.txt @(
            New-IsdLine '00' '3301N01851' 'ADDOC102501REMSYN'
            New-IsdLine '01' '3301V00501' 'REMOC109991'
            New-IsdLine '02' '3301N09003'
            '0000010010999991988010103'
        )

        $records = Import-WindRecord $path -WarningVariable warnings

        Format-Record $records | Should -Be '1988-01-01 00:00 18.5/330/25|1988-01-01 01:00 5//'
        "$warnings" | Should -BeLike '*1 unreadable row*line 4*'
    }

    It 'gives a quarter-hourly EPW with minutes <_> four stamps an hour' -ForEach '15 30 45 60', '0 15 30 45' {
        $rows = -split $_ | ForEach-Object { "1999,1,1,1,$_,?,5,0,0,101000" + ',0' * 10 + ',90,4' }
        $path = New-File wind.epw (@('LOCATION,A,B') + @('COMMENTS') * 6 + 'DATA PERIODS,1,4,Data,Sunday,1/1,12/31' + $rows)

        $records = Import-WindRecord $path

        $records.Time.TimeOfDay.TotalMinutes | Should -Be 15, 30, 45, 60
    }

    It 'knows that FHX of KNMI is a mean of an hour in tenths' -ForEach @(@{ Arguments = @{} }, @{ Arguments = @{ Unit = 'MetersPerSecond' } }) {
        $path = "$cases/knmi-other-column.txt"

        $records = Import-WindRecord $path -SpeedColumn FHX @Arguments

        $records.Speed | Should -Be 7, 11
        (Get-WindFileInfo $path -SpeedColumn FHX).AveragingTime.TotalHours | Should -Be 1
    }

    It 'reads an .srw that says Velocity' {
        $records = Import-WindRecord "$cases/velocity.srw"

        $records.Speed | Should -Be 7, 8
        $records.Height | Should -Be 80, 80
    }
}

Describe 'Long layouts' {
    It 'joins the parameters of a time' {
        $records = Import-WindRecord "$cases/long-layout.csv"

        Format-Record $records | Should -Be '2021-03-01 00:00 4/50/|2021-03-01 01:00 5/60/|2021-03-01 02:00 6/70/'
    }

    It 'takes units and heights from their columns' {
        $path = New-File long.csv 'time;sensor;height;value;unit', '2020-01-01 00:00;wind speed;10;18;km/h', '2020-01-01 00:00;wind direction;78;90;deg', '2020-01-01 00:00;wind speed;80;36,0;km/h'

        $records = Import-WindRecord $path

        Format-Record $records | Should -Be '2020-01-01 00:00 10/90/'
        $records.Height | Should -Be 80
    }

    It 'keeps stations that measure at different heights' {
        $path = New-File long.csv 'station,time,variable,height,value,unit', 'A,2020-01-01,wind_speed,10,4,m/s', 'B,2020-01-01,wind_speed,20,6,m/s'

        $records = Import-WindRecord $path

        $records | ForEach-Object { "$($_.Station) $($_.Height) $($_.Speed)" } | Should -Be 'A 10 4', 'B 20 6'
    }

    It 'keeps a repeated reading, and names a broken line' {
        $path = New-File long.csv 'time,parameter,value', '2020-01-01,wind_speed,4.5', '2020-01-01,wind_direction,90', '2020-01-01,wind_speed,5.5', '2020-01-02,wind_sp'

        $records = Import-WindRecord $path -Unit MetersPerSecond -WarningVariable warnings

        $records.Speed | Should -Be 4.5, 5.5
        "$warnings" | Should -BeLike '*1 unreadable row*line 5*'
    }

    It 'never reads the values of several parameters as speeds' {
        Assert-Error { Import-WindRecord "$cases/long-layout.csv" -SpeedColumn value } ColumnNotFound '*wind_speed*'
    }
}
