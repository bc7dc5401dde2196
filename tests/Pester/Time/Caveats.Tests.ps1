BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'The caveats of <_>' -ForEach 'the simulated station', 'schiphol' {
    BeforeAll { $isReal = $_ -eq 'schiphol' }

    BeforeEach { $wind = $isReal ? (Import-Shared schiphol) : (Get-SampleStation) }

    It 'are none as it stands' {
        $fit = $wind | Get-WeibullFit -Confidence 0.95
        $fit, ($fit | Measure-WindPowerMoment), ($wind | Measure-WindRecord), ($wind | Test-CircularNormal), ($wind | Get-ExtremeFit | Get-ReturnLevel 25) |
            ForEach-Object { $_.Caveats | Should -BeNullOrEmpty }
    }

    It 'say that four readings a day miss peaks, and leave the mean alone' {
        $selected = $wind | Select-WindRecord -Hour 0, 6, 12, 18
        $sixHourly = $selected.Records | Select-Object Time, Speed | ConvertTo-WindRecord
        foreach ($coarse in $selected, $sixHourly) {
            ($coarse | Get-ExtremeFit | Get-ReturnLevel).Caveats | Should -Be CoarseStep
            ($coarse | Get-WeibullFit).Caveats | Should -BeNullOrEmpty
        }
    }

    It 'say that daily means understate power and extremes, and leave the mean alone' {
        $daily = $wind | Repair-WindRecord -Average 1d
        ($daily | Get-WeibullFit | Measure-WindPowerMoment).Caveats | Should -Be LongAverages
        $level = $daily | Get-ExtremeFit | Get-ReturnLevel
        $level.Caveats | Should -Be LongAverages
        $level.AveragingTime | Should -Be ([timespan] '1.00:00')
        ($daily | Measure-WindRecord).Caveats | Should -BeNullOrEmpty
    }
}

Describe 'A caveat' {
    BeforeAll {
        $station = Get-SampleStation
        $year = $station | Select-WindRecord -From 2012-01-01 -To '2012-12-31 23:00'
        $noUnit = New-File bare.csv (@('time,speed') + ($year.Records | ForEach-Object { "$($_.Time.ToString('s')),$($_.Speed)" }))
    }

    It 'passes from the file to the fit, the moment, the yield, CSV, JSON and a saved file' {
        $fit = Import-WindRecord $noUnit | Get-WeibullFit
        $fit | Export-Clixml "$TestDrive/fit.xml"
        $fit, ($fit | Measure-WindPowerMoment), ($fit | Measure-WindEnergy (Get-SampleTurbine)), ($fit | ConvertTo-Csv | ConvertFrom-Csv), ($fit | ConvertTo-Json | ConvertFrom-Json),
        (Import-Clixml "$TestDrive/fit.xml" | Measure-WindPowerMoment) | ForEach-Object { $_.Caveats | Should -Be AssumedUnit }
        $fit.GetCaveats() | Should -BeLike '*Import-WindRecord -Unit*'
    }

    It 'goes when its remedy is taken' { (Import-WindRecord $noUnit -Unit MetersPerSecond | Get-WeibullFit).Caveats | Should -BeNullOrEmpty }

    It 'is told once in a pipeline, and again in the next' {
        $winter = $station | Select-WindRecord -From 2012-01-01 -To 2012-03-01
        1, 2 | ForEach-Object { @(Get-Warning { $winter | Get-WeibullFit | Measure-WindPowerMoment }) -like '*spans only*' | Should -HaveCount 1 }
        @(Get-Warning { Import-WindRecord $noUnit | Get-WeibullFit -GroupBy Season | Measure-WindPowerMoment }) -like '*-Unit*' | Should -HaveCount 1
    }

    It 'names <Id>' -ForEach @(
        @{ Id = 'ShortRecord'; Rows = { $station | Select-WindRecord -From 2012-01-01 -To 2012-06-01 } }
        @{ Id = 'UnevenSeasons'; Rows = { $station | Select-WindRecord -From 2012-01-01 -To 2013-05-01 } }
        @{ Id = 'LowCoverage'; Rows = { $year.Records | Where-Object { $_.Time.Day -notin 10..20 } } }
        @{ Id = 'SuspectUnit'; Rows = { Import-WindRecord (New-File fast.csv (@('time,speed (m/s)') + ($year.Records | ForEach-Object { "$($_.Time.ToString('s')),$($_.Speed * 3.6)" }))) } }
        @{ Id = 'SuspectReadings'; Rows = { $year.Records | ForEach-Object { @{ Time = $_.Time; Speed = $_.Time.Month -eq 5 ? 3.3 : $_.Speed } } | ConvertTo-WindRecord } }
        @{ Id = 'SelectedSpeeds'; Rows = { $year | Select-WindRecord -MinimumSpeed 4 } }
    ) { (& $Rows | Get-WeibullFit).Caveats | Should -Be $Id }

    It 'says that knmi-daily is daily means' {
        (Import-WindRecord (Get-SharedPath found/knmi-daily/*) -AsSeries | Get-ExtremeFit | Get-ReturnLevel).Caveats | Should -BeLike '*LongAverages*'
    }
}

Describe 'A typical year' {
    It 'is known by its months from different years, and refused for extremes' {
        $station = Get-SampleStation
        $months = 1..12 | ForEach-Object { $first = [datetime]::new(2011 + 5 * $_ % 9, $_, 1); $station | Select-WindRecord -From $first -To $first.AddMonths(1).AddHours(-1) }
        Assert-Error { $months | Get-ExtremeFit } TypicalYear
        ($months | Get-WeibullFit).Caveats | Should -BeNullOrEmpty
        ($months | Get-ExtremeThreshold).Caveats | Should -BeLike '*TypicalYear*'
    }

    It 'from <_> is refused for extremes' -ForEach 'epw', 'tmy3', 'found/pvgis-tmy-csv' {
        $path = Get-SharedPath "$_/*"
        Assert-Error { Import-WindRecord $path -AsSeries | Get-ExtremeFit } TypicalYear
    }
}

Describe 'A return level' {
    It 'says what it is of: <Words>' -ForEach @(
        @{ Words = 'ten-minute mean'; Stated = @{ AveragingTime = '10min' }; Peaks = @{} }
        @{ Words = 'hourly mean'; Stated = @{ AveragingTime = '1h' }; Peaks = @{} }
        @{ Words = 'gust'; Stated = @{ AveragingTime = '1h' }; Peaks = @{ Gust = $true } }
        @{ Words = 'unknown'; Stated = @{}; Peaks = @{} }
    ) {
        $wind = Import-WindRecord -LiteralPath "$root/examples/data/simulated-coast.csv.gz" -AsSeries @Stated
        ($wind | Get-ExtremeFit @Peaks | Get-ReturnLevel).LevelOf | Should -Be $Words
    }
}
