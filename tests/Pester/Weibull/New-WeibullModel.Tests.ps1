BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'New-WeibullModel' {
    It 'has the closed forms' {
        $model = New-WeibullModel -Shape 2 -Scale 7 -CalmFraction 0.1
        Assert-Near $model.MeanSpeed (0.9 * 3.5 * [math]::Sqrt([math]::PI))
        Assert-Near $model.Cdf(7) (1 - 0.9 / [math]::E)
        $model.Model, $model.Quantile(0.05), $model.SampleCount | Should -Be Hybrid, 0, $null
    }

    It 'refuses what is no model' {
        Assert-Error { New-WeibullModel 2 7 -Location 1 -CalmFraction 0.1 } InvalidArgument
        Assert-Error { New-WeibullModel ([double]::NaN) 7 } ParameterArgumentValidationError
    }
}
