BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    $cases = "$root/tests/fixtures/cases"
}

Describe 'Columns, by all their evidence' {
    It 'reads <File> without a warning' -ForEach @(
        @{ File = 'only-the-unit-says.txt'; Speed = 9.8, 8.4; First = @{ Direction = 87 } }
        @{ File = 'logger-channels.csv'; Speed = 3.1, 3.3; First = @{ Direction = 120; Gust = 4 } }
        @{ File = 'mp-per-h.csv'; Speed = 4.47; First = @{ Gust = 8.9408 } }
        @{ File = 'unit-spelled-out.csv'; Speed = 4.47, 4.47; First = @{} }
        @{ File = 'one-minute-airport.csv'; Speed = 5.14; First = @{ Gust = 7.7167 } }
        @{ File = 'hourly-then-daily.csv'; Speed = 5, 10; First = @{} }
        @{ File = 'to-direction.csv'; Speed = 5; First = @{ Direction = 270 } }
        @{ File = 'logger-vector.dat'; Speed = 5.1; First = @{ Direction = 250 } }
        @{ File = 'peak-wind.csv'; Speed = 7.72, 6.17; First = @{ Gust = 31.381 } }
        @{ File = 'signed-direction.csv'; Speed = 5, 6, 7, 6, 5, 6; First = @{ Direction = 270 } }
    ) {
        $records = Import-WindRecord "$cases/$File" -WarningVariable warnings

        $records | ForEach-Object { [math]::Round($_.Speed, 2) } | Should -Be $Speed
        Assert-Like $records[0] $First 1e-4
        $warnings | Should -BeNullOrEmpty
    }

    It 'chooses by a row of heights' {
        $records = Import-WindRecord "$cases/height-row.csv" -Height 80

        $records.Speed | Should -Be 7.8, 7.9
    }

    It 'tells the compass from all its letters' {
        $records = Import-WindRecord "$cases/compass-slovak.csv"

        $records.Direction | Should -Be 0, 315, 180, 90, 45, $null
    }

    It 'reads directions that never pass 36 as tens, and says so' {
        $records = Import-WindRecord "$cases/tens-of-degrees.csv" -WarningVariable warnings

        $records[0..2].Direction | Should -Be 270, 290, 340
        "$warnings" | Should -BeLike '*tens of degrees*-DirectionColumn*'
    }

    It 'names a second speed of the same height' {
        $null = Import-WindRecord "$cases/two-sites-in-columns.csv" -Unit MetersPerSecond -WarningVariable warnings

        "$warnings" | Should -BeLike "*not from 'windspeed_10m_1'*-SpeedColumn*"
    }

    It 'parts cells at a comma that parts two names' {
        $path = New-File two.csv 'Wind speed (m/s),Count', '4,900', '2,1250', '6,1070', '4,660'

        $records = Import-WindRecord $path

        $records.Speed | Should -Be 4, 2, 6, 4
    }

    It 'says what decided each choice' {
        $path = New-File model.txt 'Hub-Height=164', 'YYYYMMDD HHMM M(m/s) D(deg)', '20240501 2000 9.8 87'

        $info = Get-WindFileInfo $path

        "$($info.Notes)" | Should -BeLike "*'M(m/s)', by its unit*164 m, from the text above*'D(deg)', by its unit*"
    }

    It 'takes the unit of a direction from the name of its property' {
        $rows = 36, 8, 23 | ForEach-Object { [pscustomobject] @{ Speed = 5; 'Wind Dir (10s deg)' = $_ } }

        $records = $rows | ConvertTo-WindRecord -DirectionProperty 'Wind Dir (10s deg)'

        $records.Direction | Should -Be 0, 80, 230
    }
}

Describe 'A component that is named as the speed' {
    It 'stands for its pair' {
        $path = New-File components.csv 'time,u100,v100', '2020-01-01 00:00,3,4', '2020-01-01 01:00,-6,8'

        (Import-WindRecord $path -SpeedColumn u100).Speed | Should -Be 5, 10
    }
}

Describe 'A column of heights' {
    It 'is in feet under <_>' -ForEach 'Height (ft)', 'Height (feet)', 'Height [ft AGL]' {
        $record = Import-WindRecord (New-File feet.csv "Time,$_,Speed (m/s)", '2020-01-01 00:00,100,7')

        Assert-Near $record.Height 30.48
    }
}
