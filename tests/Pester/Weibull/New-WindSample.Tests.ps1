BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'New-WindSample' {
    BeforeAll { $model = New-WeibullModel 2 7 -CalmFraction 0.05 }

    It 'follows the model, with its calms and the persistence asked for' {
        $series = $model | New-WindSample -Count 50000 -Autocorrelation 0.8 -AsSeries
        Assert-Like ($series | Get-WeibullFit) @{ Shape = 2; Scale = 7 } 0.03
        Assert-Near ($series | Get-WeibullFit).CalmFraction 0.05 -Absolute 0.01
        $speeds, $steps = $series.Records.Speed, 0
        for ($i = 1; $i -lt $speeds.Count; $i++) { $steps += [math]::Pow($speeds[$i] - $speeds[$i - 1], 2) }
        Assert-Near (1 - $steps / $speeds.Count / 2 / ($model.Moment(2) - [math]::Pow($model.MeanSpeed, 2))) 0.8 -Absolute 0.02
    }

    It 'is repeatable, and differs by seed' {
        ($model | New-WindSample 5).Speed | Should -Be ($model | New-WindSample 5).Speed
        ($model | New-WindSample 5 -Seed 2)[0].Speed | Should -Not -Be ($model | New-WindSample 5)[0].Speed
    }

    It 'stamps its records' { ($model | New-WindSample 3 -Start 2020-05-01 -Interval 10min)[2].Time | Should -Be ([datetime] '2020-05-01 00:20') }

    It 'needs a model' { Assert-Error { 1, 2 | New-WindSample } UnsupportedInput }
}
