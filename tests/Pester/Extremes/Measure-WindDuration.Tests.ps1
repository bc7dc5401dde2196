BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Measure-WindDuration' {
    It 'has the closed form for a Weibull' {
        Assert-Near (New-WeibullModel 2 7 -CalmFraction 0.1 | Measure-WindDuration 7 14).HoursPerYear (8766 * 0.9 * ([math]::Exp(-1) - [math]::Exp(-4)))
    }

    It 'counts records, calms included, and splits a class that a bound cuts' {
        $speeds = 0, 1, 2, 3, 4
        ($speeds | Measure-WindDuration -MaximumSpeed 1.5).Probability, ($speeds | Measure-WindDuration 2.5).Probability, ($speeds | Measure-WindDuration 3).Probability | ForEach-Object { [math]::Round($_, 9) } | Should -Be 0.4, 0.4, 0.3
    }

    It 'needs a range' { Assert-Error { 1, 2 | Measure-WindDuration 5 3 } InvalidArgument }
}
