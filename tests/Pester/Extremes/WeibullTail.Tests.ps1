BeforeDiscovery { . "$PSScriptRoot/../Setup.ps1" }

BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'The Weibull tail' {
    It 'has the expected figures at <_>' -ForEach (Get-FieldStation) {
        $PSDefaultParameterValues = Get-ExpectedWeighting $_
        $field = Get-Expected field $_
        $tail = $field.WeibullTail

        $spliced = Import-Shared $_ | Get-ExtremeThreshold

        Assert-Like $spliced @{ SpliceSpeed = $tail.SpliceSpeed; WeibullTailShape = $tail.Shape; WeibullTailScale = $tail.Scale } 1e-4
        Assert-Near ($spliced | Measure-WindDuration 17).Probability ([math]::Exp( - [math]::Pow(17 / $tail.Scale, $tail.Shape))) 1e-3
    }

    It 'gives the hours of strong wind from single years at 8 of the 9 steady stations' {
        $ratios = foreach ($station in Get-FieldStation) {
            $field = Get-Expected field $station
            if (-not $field.IsSteady) { continue }
            $years = Import-Shared $station | Get-ExtremeThreshold -GroupBy Year | Where-Object SampleCount -GT (0.8 * 8766)
            ($years | Measure-WindDuration $field.StrongSpeed | Measure-Object HoursPerYear -Average).Average / $field.StrongHoursPerYear
        }

        $ratios.Count | Should -Be 9
        @($ratios | Where-Object { $_ -gt 1 / 1.5 -and $_ -lt 1.5 }).Count | Should -BeGreaterOrEqual 8
    }

    It 'is the Weibull itself where that is true, and a whole distribution' {
        $truth = New-WeibullModel 2 7

        $spliced = $truth | New-WindSample 200000 -AsSeries | Get-ExtremeThreshold

        $spliced.Threshold, $spliced.TailModel | Should -Be $null, Weibull
        Assert-Near $spliced.SpliceSpeed $truth.Quantile(0.9) 0.01
        Assert-Near $spliced.Exceedance(18) $truth.Exceedance(18) 0.1
        Assert-Near $spliced.Moment(3) $truth.ThirdMoment 0.01
        Assert-Near $spliced.Moment(1e-9) 1
        0.5, 0.999 | ForEach-Object { Assert-Near $spliced.Cdf($spliced.Quantile($_)) $_ }
        5, 15 | ForEach-Object { Assert-Near $spliced.Pdf($_) (($spliced.Cdf($_ + 1e-4) - $spliced.Cdf($_ - 1e-4)) / 2e-4) }
    }

    It 'is scaled with the height' {
        $spliced = Get-SampleStation | Get-ExtremeThreshold

        Assert-Near ($spliced | ConvertTo-WindHeight 40 -Exponent 0.5).Exceedance(36) $spliced.Exceedance(18)
    }

    It 'says so where there are too few strong winds for it' {
        $result = New-Record (1..20) | Get-ExtremeThreshold

        $result.SpliceSpeed | Should -BeNullOrEmpty
        $result.Caveats | Should -BeLike '*UnprovenTail*'
    }
}

Describe 'A plain Weibull' {
    It 'has a caveat far out in the tail that it misses at schiphol, and none among ordinary winds' {
        $fit = Import-Shared schiphol | Get-WeibullFit

        ($fit | Measure-WindDuration 17.5).Caveats | Should -Be MissedTail
        ($fit | Measure-VortexShedding -Frequency 1.2 -Diameter 3).Caveats | Should -Be MissedTail
        ($fit | Measure-WindDuration 8).Caveats | Should -BeNullOrEmpty
    }

    It 'has none in a tail that it follows' {
        (New-WeibullModel 2 7 | New-WindSample 87660 -AsSeries | Get-WeibullFit | Measure-WindDuration 18).Caveats | Should -BeNullOrEmpty
    }
}
