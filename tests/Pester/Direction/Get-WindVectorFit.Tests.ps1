BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Get-WindVectorFit' {
    It 'gives the expected offset normal for <_>' -ForEach 'vancouver', 'schiphol', 'bering-buoy', 'mast-10min', 'isd' {
        $PSDefaultParameterValues = Get-ExpectedWeighting $_
        Assert-Like (Import-Shared $_ | Get-WindVectorFit) (Get-Expected stations $_).OffsetNormal
    }

    It 'fits a mixture to <_> that predicts unseen months better, and gets the power' -ForEach 'vancouver', 'schiphol' {
        $wind = Import-Shared $_
        $unseen = ($wind | Select-WindRecord -Month 2, 4, 6, 8, 10, 12 -DirectionFrom 0 -DirectionTo 360).Records
        $likelihoods = foreach ($model in 'OffsetNormal', 'Mixture') {
            $fit, $sum = ($wind | Select-WindRecord -Month 1, 3, 5, 7, 9, 11 | Get-WindVectorFit -Model $model), 0
            foreach ($record in $unseen) { $sum += [math]::Log($fit.JointPdf($record.Speed, $record.Direction)) }
            $sum
        }
        $likelihoods[1] | Should -BeGreaterThan $likelihoods[0]
        Assert-Near ($wind | Get-WindVectorFit -Model Mixture | Measure-WindPowerMoment).DifferencePercent 0 -Absolute 3
    }

    It 'finds the three regimes that the sample station was made from' {
        $fit = Get-SampleStation | Get-WindVectorFit -Components 3
        $found, $made = ($fit.GetRegimes().Direction | Sort-Object), (80, 230, 295)
        0..2 | ForEach-Object { Assert-Near $found[$_] $made[$_] -Absolute 5 }
        $fit.JointDifference | Should -BeLessThan ((Get-SampleStation | Get-WindVectorFit).JointDifference / 3)
    }

    It 'refuses components for a single regime, and needs directions' {
        Assert-Error { Get-SampleStation | Get-WindVectorFit -Model Elliptical -Components 2 } InvalidArgument
        Assert-Error { 1..20 | Get-WindVectorFit } NoDirections
    }
}
