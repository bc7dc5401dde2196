BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Import-WindRecord' {
    BeforeAll { $good = New-File good.csv 'time,speed (m/s),direction', '2020-01-01 00:00,5,90', '2020-01-01 01:00,6,100' }

    It 'reads <_> as expected' -ForEach @(
        'vancouver', 'schiphol', 'bering-buoy', 'mast-10min', 'eccc-old', 'eccc-french', 'ndbc-realtime', 'dwd', 'isd', 'isd-lite', 'asos', 'met-eireann', 'epw'
        'tmy3', 'srw', 'wind-toolkit', 'open-meteo', 'toa5', 'windographer', 'nrg', 'zephir', 'usdoe-mast', 'inmet', 'scada', 'home-station', 'workbook'
    ) {
        $expected = Get-Expected imports $_
        $arguments = $expected.Arguments

        # imports.json takes TMY3's direction 0 as north in 8 rows, but it means undefined. These figures are pandas' without them.
        if ($_ -eq 'tmy3') { $expected.Directions, $expected.MeanDirection = 7702, 256.880 }
        $records = Import-WindRecord (Get-SharedPath "$_/*") @arguments
        $zeros = $directions = $east = $north = 0
        foreach ($record in $records) {
            $zeros += [int] ($record.Speed -eq 0)
            if ($null -ne $record.Direction) { $directions++; $east += [double]::SinPi($record.Direction / 180); $north += [double]::CosPi($record.Direction / 180) }
        }
        $speeds, $times = ($records.Speed | Measure-Object -Average -Maximum), ($records.Time | Measure-Object -Minimum -Maximum)
        $records.Count, $zeros, $directions, $times.Minimum, $times.Maximum | Should -Be $expected.Records, $expected.Zeros, $expected.Directions, $expected.Start, $expected.End
        Assert-Near $speeds.Average $expected.MeanSpeed
        Assert-Near $speeds.Maximum $expected.MaximumSpeed
        if ($directions) { Assert-Near (([math]::Atan2($east, $north) * 180 / [math]::PI + 360) % 360) $expected.MeanDirection -Absolute 0.0005 }
    }

    It 'says why it cannot read <Folder>' -ForEach @(
        @{ Folder = 'era5-unpaired'; Id = 'UnpairedComponents'; Words = '*u100*v10*different heights*' }
        @{ Folder = 'eccc-empty'; Id = 'NoSpeeds'; Words = '*no wind speeds*' }
        @{ Folder = 'home-station'; Id = 'AmbiguousDateOrder'; Words = '*-DateOrder*' }
    ) {
        $path = Get-SharedPath "$Folder/*"
        Assert-Error { Import-WindRecord $path } $Id $Words
    }

    It 'takes no sea-level pressure from <_>' -ForEach 'schiphol', 'asos', 'isd-lite', 'met-eireann' {
        (Import-Shared $_)[0].Records[0].Pressure | Should -BeNullOrEmpty
    }

    It 'finds the gust, deviation, temperature and pressure of <_>' -ForEach 'toa5', 'windographer' {
        Assert-Like (Import-Shared $_).Records[0] @{ Gust = 11.37; SpeedDeviation = 1.24; Temperature = 0.711; Pressure = 935; Height = 80 }
    }

    It 'gives one error for each bad file, and reads the rest' {
        $folder = (New-Item -ItemType Directory "$TestDrive/folder").FullName
        [System.IO.File]::WriteAllBytes("$TestDrive/binary.csv", [byte[]] (0..255))
        [System.IO.File]::WriteAllBytes("$TestDrive/cut.gz", [System.IO.File]::ReadAllBytes("$root/examples/data/simulated-mast.csv.gz")[0..100000])
        $records = Import-WindRecord "$TestDrive/binary.csv", "$TestDrive/cut.gz", (New-File quote.csv 'speed (m/s),note', '1,"a', '2,b'), $folder, "$TestDrive/none.csv", "$TestDrive/*.none", $good -ErrorVariable errors -ErrorAction SilentlyContinue
        $records.Speed | Should -Be 5, 6
        $errors.Exception.ErrorId | Should -Be 'BinaryFile', 'DamagedFile', 'UnclosedQuote', 'NotAFile', 'FileNotFound', 'FileNotFound'
    }

    It 'only warns of an empty file among others' {
        Get-Warning { Import-WindRecord (New-File empty.csv 'time,speed (m/s)', '2020-01-01,'), $good -ErrorAction Stop } | Should -BeLike '*no wind speeds*empty.csv*'
    }

    It 'warns once of an assumed unit, however many files' {
        @(Get-Warning { Import-WindRecord (New-File a.txt 1, 2), (New-File b.txt 3, 4) }).Count | Should -Be 1
    }

    It 'follows the location, and takes piped files and names with brackets' {
        $null = New-File 'a [1].csv' 'speed (m/s)', 7
        Push-Location TestDrive:
        try { (Import-WindRecord good.csv).Count + (Import-WindRecord 'a [1].csv').Speed + (Get-Item -LiteralPath 'a [1].csv' | Import-WindRecord).Speed | Should -Be 16 } finally { Pop-Location }
    }

    It 'picks, labels or lists heights' {
        $mast = New-File mast.csv 'ws 40m (m/s),ws 80m (m/s),wd 38m,wd 78m', '4,8,10,20'
        (Import-WindRecord $mast | ForEach-Object { $_.Height, $_.Speed, $_.Direction }) | Should -Be 80, 8, 20
        (Import-WindRecord $mast -Height 40 | ForEach-Object { $_.Height, $_.Speed, $_.Direction }) | Should -Be 40, 4, 10
        (Import-WindRecord $mast -AllHeights -AsSeries).Height | Should -Be 40, 80
        (Import-WindRecord $good -Height 12).Height | Should -Be 12, 12
        Assert-Error { Import-WindRecord $mast -Height 60 } HeightNotFound '*40, 80*'
    }

    It 'obeys what it is told' {
        $path = "$TestDrive/told.txt"
        [System.IO.File]::WriteAllText($path, "когда~ветер~откуда`n2020#02#01 0930~36~90`n2020#02#01 1030~77~90", [System.Text.Encoding]::GetEncoding(1251))
        $record = Import-WindRecord $path -Encoding 1251 -Delimiter '~' -SpeedColumn ветер -DirectionColumn 3 -TimeColumn когда -DateFormat 'yyyy#dd#MM HHmm' -Unit KilometersPerHour -MissingValue 77 -Station X
        $record.Time, $record.Speed, $record.Direction, $record.Station | Should -Be ([datetime] '2020-01-02 09:30'), 10, 90, X
        Assert-Error { Import-WindRecord $good -SpeedColumn nothing } ColumnNotFound "*'speed (m/s)'*"
        Assert-Error { Import-WindRecord $good -Format Ndbc } WrongFormat
    }

    It 'writes a series that is one object with the same records' {
        $series = Import-WindRecord $good, $good -AsSeries
        $series | Should -BeOfType ([WindStats.WindSeries])
        @($series.Records) | Should -Be (Import-WindRecord $good, $good)
    }

    It 'releases the file when the pipeline is cut short' {
        $path = New-File long.csv (@('speed (m/s)') + @('5.5') * 700000)
        (Import-WindRecord $path | Select-Object -First 1).Speed | Should -Be 5.5
        [System.IO.File]::Open($path, 'Open', 'ReadWrite', 'None').Dispose()
    }

    It 'completes column names from the file' {
        $line = "Import-WindRecord '$good' -SpeedColumn sp"
        (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText | Should -Be "'speed (m/s)'"
    }
}
