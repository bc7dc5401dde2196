BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Compare-WeibullFit' {
    It 'ranks by <_>' -ForEach 'MaxDifference', 'Rmse', 'PowerError' {
        $fits = Get-SampleStation | Compare-WeibullFit -RankBy $_
        $scores = $fits.$_ | ForEach-Object { [math]::Abs($_) }
        $scores | Should -Be ($scores | Sort-Object)
        $fits.Place | Should -Be (1..22)
    }

    It 'states the error in power that Measure-WindPowerMoment finds' {
        $best = (Get-SampleStation | Compare-WeibullFit)[0]
        Assert-Near $best.PowerError ($best | Measure-WindPowerMoment).DifferencePercent 1e-9
    }

    It 'goes on past a method that fails' {
        $speeds = 5.0, 5.1, 5.2, 5.3, 5.1, 5.2
        ($speeds | Compare-WeibullFit -Model Hybrid).Count | Should -Be 11
        Get-Warning { $speeds | Compare-WeibullFit -Model Hybrid } | Should -BeLike '*ModifiedMaximumLikelihood: Left out*'
    }
}
