BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    . "$PSScriptRoot/TurbulentWind.ps1"
}

Describe 'Get-WindTurbulence' {
    It 'gives the expected figures for <_>' -ForEach 'bReeze 40 m', 'Mt Tom 37 m A' {
        $expected = (Get-Expected mast 'Turbulence, bins of 8 to 15 m/s')[$_]

        $classes = Import-RealCup $_ | Get-WindTurbulence

        $at15 = $classes | Where-Object Speed -EQ 15
        $worst = $classes | Where-Object Speed -In (8..15) | Sort-Object RequiredIref | Select-Object -Last 1
        $at15.SampleCount, $worst.Speed | Should -Be $expected.records15, $expected.at_bin
        Assert-Near $at15.RepresentativeIntensity $expected.representative_TI15 -Absolute 5e-5
        Assert-Near $worst.RequiredIref $expected.needed_Iref -Absolute 5e-5
    }

    It 'follows the definitions' {
        $class = New-DeviationRecord 1, 2, 3 -Speed 9.5, 10, 10.2 | Get-WindTurbulence

        Assert-Like $class @{
            Speed = 10; SampleCount = 3; MeanSpeed = 9.9; MeanDeviation = 2; DeviationSpread = 1; RepresentativeDeviation = 3.28
            MeanIntensity = (1 / 9.5 + 2 / 10 + 3 / 10.2) / 3; RepresentativeIntensity = 0.328; RequiredIref = 3.28 / 13.1; Coverage = 1
        }
    }

    It 'finds the design curve that a wind was simulated on' {
        $classes = Get-WindTurbulence (New-TurbulentFile -Mean 8 -Iref 0.15 -Days 100) | Where-Object Speed -In (5..15)

        $classes.Count | Should -Be 11
        $classes | ForEach-Object { Assert-Near $_.RequiredIref 0.15 -Absolute 0.003 }
    }

    It 'centres its classes on the multiples of -BinWidth, each with its lower edge' {
        $classes = New-DeviationRecord 1, 1, 1, 1 -Speed 0.9, 1, 2.9, 3 | Get-WindTurbulence -BinWidth 2

        $classes.Speed | Should -Be 2, 4
        $classes.SampleCount | Should -Be 2, 1
        $classes[1].RepresentativeIntensity | Should -BeNull
    }

    It 'counts a row for its time, unless -Weighting says Rows' {
        $wind = @(New-DeviationRecord (@(1) * 600)) + (New-DeviationRecord (@(2) * 100) -Minutes 60 -Start '2020-01-05 04:00')

        $byTime, $byRows = ($wind | Get-WindTurbulence), ($wind | Get-WindTurbulence -Weighting Rows)

        Assert-Near $byTime.MeanDeviation 1.5 0.005
        Assert-Near $byRows.MeanDeviation (8 / 7)
        $byTime.Caveats | Should -Match NotTenMinutes
    }

    It 'splits by a group' {
        $classes = New-DeviationRecord (@(1) * 6 + @(2) * 6) | Get-WindTurbulence -GroupBy Hour

        $classes.Group | Should -Be 0, 1
        $classes.MeanDeviation | Should -Be 1, 2
    }

    It 'leaves out deviations that are missing, 0 or impossible, and says so' {
        $wind = New-DeviationRecord 1, 1, $null, 0, 0, 30

        $class, $warnings = ($wind | Get-WindTurbulence), (Get-Warning { $wind | Get-WindTurbulence })

        Assert-Like $class @{ SampleCount = 2; MeanIntensity = 0.1; Coverage = 1 / 3 }
        $class.Caveats | Should -Match MissingDeviations
        "$warnings" | Should -BeLike '*1 record with no deviation; 2 records with a deviation of 0*1 record*impossible*'
    }

    It 'doubts steps of an hour, unless their readings are said to be of ten minutes' {
        $file = New-TurbulentFile -Mean 7 -Days 3 -Minutes 60

        $unsaid, $said = (Get-WindTurbulence $file), (Import-WindRecord $file -AveragingTime 10min | Get-WindTurbulence)

        $unsaid[0].Caveats | Should -Match NotTenMinutes
        $said[0].Caveats | Should -Not -Match NotTenMinutes
    }

    It 'takes averages of finer rows with the variance between them, and doubts those of an hour' {
        $minutes = New-DeviationRecord (@(0.3) * 120) -Speed 9.6, 10.4 -Minutes 1

        $ten, $hourly = '10min', '1h' | ForEach-Object { $minutes | Repair-WindRecord -Average $_ | Get-WindTurbulence }

        Assert-Near $ten.MeanDeviation 0.5
        $ten.Caveats | Should -Not -Match NotTenMinutes
        $hourly.Caveats | Should -Match NotTenMinutes
    }

    It 'says that the deviations of a scaled wind were not measured there' {
        $scaled = New-DeviationRecord 1, 1 | ConvertTo-WindHeight 200 -Exponent 0.5

        $class = $scaled | Get-WindTurbulence

        Assert-Like $class @{ Speed = 20; MeanIntensity = 0.05 }
        "$($class.GetCaveats())" | Should -BeLike '*from 50 m to 200 m*'
        ($scaled | Measure-WindRecord).Caveats | Should -Not -Match ScaledHeight
    }

    It 'names the remedy where there are no deviations' {
        Assert-Error { 5, 6 | Get-WindTurbulence } NoDeviations '*SpeedDeviation property*'
        Assert-Error { Get-WindTurbulence (New-File plain.csv 'Speed (m/s)', 5, 6) } NoDeviations '*Get-WindFileInfo*'
        Assert-Error { New-DeviationRecord 0, 0 | Get-WindTurbulence } NoDeviations '*2 records with a deviation of 0*'
    }

    It 'refuses a predicted wind' {
        $predicted = (Get-SampleMast)[0] | ConvertTo-LongTermWind -Reference "$root/examples/data/simulated-reference.csv.gz"

        Assert-Error { $predicted | Get-WindTurbulence } NoDeviations '*before ConvertTo-LongTermWind*'
    }
}
