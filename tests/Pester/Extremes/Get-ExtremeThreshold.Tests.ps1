BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Get-ExtremeThreshold' {
    It "gives the expected Chauvenet threshold for <_>" -ForEach 'vancouver', 'schiphol', 'bering-buoy', 'mast-10min', 'isd' {
        $PSDefaultParameterValues = Get-ExpectedWeighting $_
        Assert-Near (Import-Shared $_ | Get-ExtremeThreshold -Method Chauvenet).Threshold (Get-Expected stations $_).ChauvenetThreshold
    }

    It 'finds a heavier tail at schiphol, whose strong winds the Pareto splice gets right' {
        $wind = Import-Shared schiphol
        $spliced = $wind | Get-ExtremeThreshold -TailModel Pareto
        $spliced.Tail | Should -Be Heavier

        # The gap passes the tolerance at 11.5 m/s, and in simulation it does that up to 2.2 m/s after the change.
        $spliced.Threshold -ge 11.5 - 2.2 -and $spliced.Threshold -le 11.5 | Should -BeTrue
        $observed = 8766 * ($wind | Select-WindRecord -MinimumSpeed 16).SampleCount / $wind.SampleCount
        Assert-Near ($spliced | Measure-WindDuration 15.5).HoursPerYear $observed 0.15
        Assert-Near ($wind | Get-WeibullFit | Measure-WindDuration 15.5).HoursPerYear ($observed / 3) 0.1
    }

    It 'finds none at bering-buoy, where the Pareto splice is then the Weibull' {
        $wind = Import-Shared bering-buoy
        $spliced = $wind | Get-ExtremeThreshold -TailModel Pareto
        $spliced.Threshold, $spliced.Tail, $spliced.Moment(3) | Should -Be $null, None, ($wind | Get-WeibullFit).ThirdMoment
        $spliced.TestedUpTo | Should -BeGreaterThan 20
    }

    It 'warns of the heavier tail that two years at vancouver cannot prove' {
        $wind = Import-Shared vancouver
        Get-Warning { $wind | Get-ExtremeThreshold -TailModel Pareto } | Should -BeLike '*strong winds may well be understated*'
    }

    It 'tests the fit that it is given' {
        $wind = New-WeibullModel 2 7 | New-WindSample 100000 -Autocorrelation 0.9 -AsSeries
        ($wind | Get-WeibullFit | Get-ExtremeThreshold).Tail | Should -Be None
        ($wind | Get-ExtremeThreshold -Fit (New-WeibullModel 2 8)).Tail | Should -Be Lighter
        ($wind | Get-ExtremeThreshold -Fit (New-WeibullModel 2 6) | Measure-WindPowerMoment).Basis | Should -Be Spliced
    }

    It 'says when the record is too short to test' { (Get-Warning { New-Record (1..20) | Get-ExtremeThreshold })[0] | Should -BeLike '*could not be tested*' }
}
