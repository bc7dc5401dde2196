BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    $cases = "$root/tests/fixtures/cases"

    function Get-Stamp([int] $Hour) { ([datetime]'2020-01-01').AddHours($Hour).ToString('s') }

    # Two rows for each of six stamps, told apart by one column.
    function New-Repeats($Column, $First, $Second) {
        $rows = 0..5 | ForEach-Object { "$(Get-Stamp $_),$First,2"; "$(Get-Stamp $_),$Second,6" }
        New-File repeats.csv (@("Time,$Column,Speed (m/s)") + $rows)
    }

    function New-Day($Name, $Date) { New-File $Name 'Time,Speed (m/s)', "$Date 00:00,3", "$Date 01:00,4" }
}

Describe 'Stations that repeated stamps reveal' {
    It 'parts <File>' -ForEach @(
        @{ File = 'location-column.csv'; Stations = 'Harbour', 'Ridge'; Speeds = 2, 6 }
        @{ File = 'station-numbers.csv'; Stations = 'PORT', 'CAP'; Speeds = 4, 8 }
        @{ File = 'grid-points.csv'; Stations = '25.0, 120.0', '25.0, 121.25'; Speeds = 12.1, 3.2 }
    ) {
        $records = Import-WindRecord "$cases/$File"

        $records.Station | Select-Object -Unique | Should -Be $Stations
        $Stations | ForEach-Object { ($records | Where-Object Station -EQ $_)[0].Speed } | Should -Be $Speeds
    }

    It 'takes a column under any name, and says why' {
        $path = New-Repeats Kennung A7 B9

        $info = Get-WindFileInfo $path

        $info.Stations | Should -Be 'A7', 'B9'
        $info.Notes -join ' ' | Should -BeLike "*'Kennung', because stamps repeat*"
    }

    It 'finds a second station far down the file' {
        $start = [datetime]'2020-01-01'
        $rows = foreach ($name in 'North', 'South') {
            foreach ($hour in 0..14999) { "$name,$($start.AddHours($hour).ToString('s')),$($name -eq 'North' ? 2 : 6)" }
        }
        $path = New-File blocks.csv (@('Where,Time,Speed (m/s)') + $rows)

        $info = Get-WindFileInfo $path

        $info.Stations | Should -Be 'North', 'South'
    }

    It 'parts the turbines of a named site' {
        $rows = 0..3 | ForEach-Object { "Farm,1,$(Get-Stamp $_),2"; "Farm,2,$(Get-Stamp $_),6" }
        $path = New-File farm.csv (@('Site,WTG,Time,Speed (m/s)') + $rows)

        $info = Get-WindFileInfo $path

        $info.Stations.Count | Should -Be 2
    }

    It 'does not take <Column> with <First> and <Second>' -ForEach @(
        @{ Column = 'Sky'; First = 'grey'; Second = 'blue' }
        @{ Column = 'Himmel'; First = 'Clear'; Second = 'Overcast' }
        @{ Column = 'REPORT_TYPE'; First = 'A'; Second = 'B' }
        @{ Column = 'Art'; First = 'FM-12'; Second = 'FM-15' }
        @{ Column = 'Level'; First = '10'; Second = '80' }
        @{ Column = 'Sensor'; First = '10m'; Second = '80m' }
        @{ Column = 'Part'; First = '0'; Second = '30' }
        @{ Column = 'Rain'; First = '0.5'; Second = '1.5' }
    ) {
        $path = New-Repeats $Column $First $Second

        $info = Get-WindFileInfo $path

        $info.Stations | Should -BeNullOrEmpty
    }

    It 'does not take a column that explains one stray repeat' {
        $rows = @(0..20 | ForEach-Object { "$(Get-Stamp $_),A,2" }) + "$(Get-Stamp 20),B,3"
        $path = New-File stray.csv (@('Time,Name,Speed (m/s)') + $rows)

        $info = Get-WindFileInfo $path

        $info.Stations | Should -BeNullOrEmpty
    }

    It 'obeys -StationColumn' {
        $path = New-Repeats Level 10 80

        $info = Get-WindFileInfo $path -StationColumn Level

        $info.Stations | Should -Be '10', '80'
        Assert-Error { Import-WindRecord $path -StationColumn Nowhere } ColumnNotFound '*-StationColumn*'
    }
}

Describe 'A place in a table of points' {
    It 'reads the nearest point and says which' {
        $info = Get-WindFileInfo "$cases/grid-points.csv" -Latitude 25.1 -Longitude 121.25

        $info.Stations | Should -Be '25.0, 121.25'
        $info.RecordCount | Should -Be 2
        # A tenth of a degree of latitude is 6371 km × π / 1800.
        $info.Notes -join ' ' | Should -BeLike '*25.0, 121.25 is read*11.1 km*'
    }

    It 'refuses a place outside the table' {
        Assert-Error { Import-WindRecord "$cases/grid-points.csv" -Latitude -25 -Longitude 121 } InvalidArgument '*120 to 121.25*'
    }

    It 'refuses a table with no coordinates' {
        Assert-Error { Import-WindRecord "$cases/location-column.csv" -Latitude 1 -Longitude 2 } ColumnNotFound '*-Latitude*'
    }
}

Describe 'The account of rows' {
    It 'counts rows with another separator as unreadable' {
        $info = Get-WindFileInfo "$cases/separator-changes.csv"

        $info.RowsUnreadable | Should -Be 8
        $info.RowsMissing | Should -Be 0
    }

    It 'takes a row that ends after its time as missing' {
        $path = New-File short.csv 'Time,Speed (m/s)', '2020-01-01 00:00,3', '2020-01-01 01:00', '2020-01-01 02:00,4'

        $info = Get-WindFileInfo $path

        $info.RowsMissing | Should -Be 1
    }

    It 'names the highest gust that has no mean' {
        Get-Warning { Import-WindRecord "$cases/gust-without-mean.csv" } | Should -BeLike '*1 gust*44 m/s, on line 3*'
    }

    It 'only notes a lost gust that is under its neighbours' {
        $path = New-File gusts.csv 'Time,Speed (m/s),Gust (m/s)', '2020-01-01 00:00,10,15', '2020-01-01 01:00,,12'

        $info = Get-WindFileInfo $path

        $info.Notes -join ' ' | Should -BeLike '*1 gust*12 m/s*'
        Get-Warning { Import-WindRecord $path } | Should -BeNullOrEmpty
    }

    It 'warns of NULs <Where>' -ForEach @(
        @{ Where = 'after the last row'; Tail = '{0}'; Unreadable = 0 }
        @{ Where = 'that cut a speed short'; Tail = '2020-02-01 00:00,1{0}'; Unreadable = 1 }
        @{ Where = 'inside the file'; Tail = "{0}`n2020-02-01 00:00,"; Unreadable = 0 }
    ) {
        $rows = 0..299 | ForEach-Object { "$(Get-Stamp $_),3" }
        $path = New-File nuls.csv (@('Time,Speed (m/s)') + $rows + ($Tail -f ("`0" * 500)))

        $info = Get-WindFileInfo $path
        $warnings = Get-Warning { Import-WindRecord $path }

        $info.RecordCount | Should -Be 300
        $info.RowsUnreadable | Should -Be $Unreadable
        $warnings -join ' ' | Should -BeLike '*NUL bytes on 1 line, first on line 302*'
    }

    It 'warns of speeds that only the assumed unit rules out' {
        $path = New-File fast.csv 'Time,Speed', '2020-01-01 00:00,30', '2020-01-01 01:00,137', '2020-01-01 02:00,999'

        $warnings = Get-Warning { Import-WindRecord $path }

        $warnings -join ' ' | Should -BeLike "*Took 1 speed as missing*'137'*-Unit*"
    }

    It 'gives no direction where the words say Variable' {
        $records = Import-WindRecord "$cases/variable-in-words.csv" -DirectionColumn wdird

        $records | ForEach-Object { "$($_.Direction)" } | Should -Be '', '', '270'
    }
}

Describe 'The quality of sodars and lidars' {
    It 'leaves out poor speeds, with one warning' {
        $records = Import-WindRecord "$cases/sodar-quality.csv"
        $warnings = @(Get-Warning { Import-WindRecord "$cases/sodar-quality.csv" })

        $records.Speed | Should -Be 5
        $warnings.Count | Should -Be 1
        $warnings[0] | Should -BeLike '*1 row*90%*-MinimumQuality*'
    }

    It 'keeps a speed at the limit' {
        (Import-WindRecord "$cases/sodar-quality.csv" -MinimumQuality 8).Speed | Should -Be 5, 21.9
    }

    It 'passes over a height at which every speed is poor, unless it is asked for' {
        $header = 'Time,40m Speed (m/s),40m Availability (%),80m Speed (m/s),80m Availability (%)'
        $path = New-File lidar.csv $header, '2020-01-01 00:00,4,100,9,20'

        $record = Import-WindRecord $path

        $record.Height | Should -Be 40
        Get-Warning { Import-WindRecord $path } | Should -BeLike '*Read 40 m*80 m*-MinimumQuality*'
        Assert-Error { Import-WindRecord $path -Height 80 } NoSpeeds '*-MinimumQuality*'
    }

    It 'does not filter by <Header>' -ForEach @(
        @{ Header = '80m Speed (m/s),80m Quality'; Good = 1; Bad = 3 }
        @{ Header = 'Speed (m/s),Availability (%)'; Good = 100; Bad = 0 }
    ) {
        $path = New-File codes.csv "Time,$Header", "2020-01-01 00:00,4,$Good", "2020-01-01 01:00,5,$Bad"

        $records = Import-WindRecord $path

        $records.Speed | Should -Be 4, 5
    }
}

Describe 'Daily files that are imported together' {
    It 'takes the order from a later file, and keeps the files in order' {
        $paths = (New-Day a.csv 05.03.2020), (New-Day b.csv 03.03.2020), (New-Day c.csv 13.03.2020)

        $records = $paths | Import-WindRecord

        $records.Time.Day | Should -Be 5, 5, 3, 3, 13, 13
    }

    It 'takes it from an earlier file' {
        $paths = (New-Day a.csv 03/13/2020), (New-Day b.csv 04/05/2020)

        $records = Import-WindRecord $paths

        $records[-1].Time.Month | Should -Be 4
    }

    It 'still refuses where the others <Why>' -ForEach @(
        @{ Why = 'disagree'; Dates = '13.03.2020', '03.14.2020' }
        @{ Why = 'read the same both ways'; Dates = '03.03.2020', '04.04.2020' }
        @{ Why = 'are written differently'; Dates = '03/13/2020', '03/14/2020' }
    ) {
        $paths = (New-Day a.csv $Dates[0]), (New-Day b.csv 05.03.2020), (New-Day c.csv $Dates[1])

        Assert-Error { Import-WindRecord $paths } AmbiguousDateOrder
    }
}

Describe 'A reading beside the speed that is no number' {
    It 'costs only its cell, and is told once for all heights' {
        $rows = 0..99 | ForEach-Object { "$(Get-Stamp $_),5,6,$($_ -in 40, 70 ? 'ERR' : 12.5)" }
        $path = New-File air.csv (@('Time,Speed 10m (m/s),Speed 40m (m/s),Temperature (C)') + $rows)

        $records = Import-WindRecord $path
        $warning = Get-Warning { Import-WindRecord $path -AllHeights }

        $records.Count, @($records | Where-Object Temperature -EQ 12.5).Count | Should -Be 100, 98
        $warning | Should -BeLike "*2 rows*line 42: 'ERR' in column 'Temperature (C)'*-MissingValue*"
        Get-Warning { Import-WindRecord $path -AllHeights -MissingValue ERR } | Should -BeNullOrEmpty
    }

    It 'keeps an archive from being rewritten without it' {
        $path = "$TestDrive/archive.csv"
        New-Record 3, 4 -With @{ Temperature = 12.5 } | Export-WindRecord $path
        $text = [regex]::new('12\.5').Replace((Get-Content $path -Raw), 'iced', 1)
        Set-Content $path $text -NoNewline

        Assert-Error { New-Record 5 -Start 2021-01-01 | Export-WindRecord $path -Append } InputOverwritten '*would be lost*'

        Get-Content $path -Raw | Should -Be $text
    }
}
