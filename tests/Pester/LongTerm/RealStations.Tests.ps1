BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"

    $stations = @{}

    # The years 2011 to 2024, by KNMI's own dates.
    function Get-Knmi([string] $Number) {
        $stations[$Number] ??= Import-Shared ($Number -eq '240' ? 'schiphol' : "knmi/$Number") | Select-WindRecord -From '2011-01-01 01:00' -To 2025-01-01
        $stations[$Number]
    }

    function Get-Pair($Target) { Get-Expected long-term pairs | Where-Object target -EQ $Target }
}

Describe 'Station <_> against Schiphol' -ForEach '348', '235' {
    BeforeAll { $target = $_ }

    It 'has the expected long term by every method' {
        $expected, $site = (Get-Pair $target).years['2011'], (Get-Knmi $target | Select-WindRecord -During 2011)

        foreach ($key in $expected.Keys -match '^\w+/\d+$' -notmatch 'slope') {
            $method, $sectors = $key -replace 'Ols', 'LeastSquares' -split '/'
            $correlation = $site | Get-WindCorrelation -Reference (Get-Knmi 240) -Method $method -Sectors $sectors
            $power = $correlation | ConvertTo-LongTermWind | Measure-WindPowerMoment

            Assert-Near $correlation.LongTermMeanSpeed $expected[$key][0] 1e-6 -Because $key

            # A series draws from the matrix's residuals, where the expected figure averages over them.
            Assert-Near $power.Observed $expected[$key][2] ($method -eq 'Matrix' ? 5e-3 : 1e-6) -Because $key
        }
    }

    It 'has the expected correlation, interval, offset and veer in every year' {
        foreach ($year in 2011..2024) {
            $expected = (Get-Pair $target).years["$year"]
            $interval = $expected['interval VarianceRatio/12']

            $correlation = Get-Knmi $target | Select-WindRecord -During $year | Get-WindCorrelation -Reference (Get-Knmi 240)

            Assert-Like $correlation @{ PairCount = $expected.pairs; Correlation = $expected.r; MeasuredMeanSpeed = $expected.Uncorrected[0]; Lower = $interval.low; Upper = $interval.high } 1e-5
            $correlation.TimeOffset.TotalHours, $correlation.Caveats | Should -Be $expected.lag_hours, $null
            Assert-Near $correlation.Veer $expected.veer -Absolute 1e-4
            0..11 | Where-Object { $expected.veer_by_sector } | ForEach-Object { Assert-Near $correlation.GetSectors()[$_].Veer $expected.veer_by_sector[$_] -Absolute 1e-3 }
        }
    }
}

Describe 'Over 28 single years, the default' {
    It 'is within 1.5% of the truth, and its interval covers that in 26' {
        $trials = foreach ($target in '348', '235') {
            $truth = (Get-Pair $target).truth[0]
            2011..2024 | ForEach-Object { Get-Knmi $target | Select-WindRecord -During $_ | Get-WindCorrelation -Reference (Get-Knmi 240) } |
                ForEach-Object { @{ Square = [math]::Pow($_.LongTermMeanSpeed / $truth - 1, 2); Covers = $_.Lower -le $truth -and $truth -le $_.Upper } }
        }

        [math]::Sqrt(($trials.Square | Measure-Object -Average).Average) | Should -BeLessThan 0.015
        ($trials.Covers -eq $true).Count | Should -BeGreaterOrEqual 26
    }
}

Describe 'An inhomogeneity' {
    It 'is found as expected, alone and against a reference' {
        $changes = Get-Expected long-term changes
        foreach ($case in $changes.alone.GetEnumerator() + $changes.with_reference.GetEnumerator()) {
            $station, $reference = $case.Key -split ' against '
            $against = $reference ? @{ Reference = Get-Knmi $reference } : @{}

            $found = Get-Knmi $station | Test-WindRecord @against | Where-Object Kind -EQ Inhomogeneity

            [bool] $found | Should -Be $case.Value.flag -Because $case.Key
            if (-not $found) { continue }
            Assert-Near $found.Value $case.Value.size 1e-6
            $found.Advice | Should -BeLike "*$($case.Value.first_month_after), in a $($case.Value.shape)*"
        }
    }

    It 'is found at no steady station' {
        Get-FieldStation | Where-Object { (Get-Expected field $_).IsSteady } | ForEach-Object { Import-Shared $_ } | Test-WindRecord |
            Where-Object Kind -EQ Inhomogeneity | Should -BeNullOrEmpty
    }

    It "is a caveat of Arcen's extremes, and of a correction against it" {
        (Get-Knmi 391 | Get-ExtremeFit | Get-ReturnLevel).Caveats | Should -BeLike '*Inhomogeneity*'
        (Get-Knmi 375 | Select-WindRecord -During 2020 | ConvertTo-LongTermWind -Reference (Get-Knmi 391) | Measure-WindRecord).Caveats | Should -Be Inhomogeneity
    }
}

Describe 'The worked budget' {
    It 'has the expected P90' {
        $expected = Get-Expected long-term budget
        $yield = Get-Knmi 240 | ConvertTo-WindHeight 90 -FromHeight 10 -Exponent (1 / 7) | Measure-WindEnergy (Import-PowerCurve (Get-SharedPath power-curves/NREL*))

        $horizons = $yield | Get-YieldUncertainty -SpeedUncertainty 0.02, 0.025, 0.02, 0.03 -EnergyUncertainty 0.03, 0.02

        foreach ($horizon in $horizons) {
            $own = $expected["$($horizon.Years) years"]
            Assert-Like $horizon @{ P50 = $expected.P50_MWh; Sensitivity = $expected.sensitivity; Uncertainty = $own.sigma_percent / 100; P90 = $own.P90_MWh } 1e-4
        }
        $horizons.Years | Should -Be 1, 10, 20
    }
}
