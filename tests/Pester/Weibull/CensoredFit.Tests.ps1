BeforeDiscovery { . "$PSScriptRoot/../Setup.ps1" }

BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"

    $knot = 1852 / 3600
    $airport = (New-WeibullModel 1.8 3 | New-WindSample 100000).Speed | ForEach-Object { $knots = [math]::Round($_ / $knot); $knots -lt 3 ? 0 : $knots * $knot }
}

Describe 'The censored fit' {
    It 'has the expected figures at <_>' -ForEach (Get-FieldStation) {
        $PSDefaultParameterValues = Get-ExpectedWeighting $_
        $expected = (Get-Expected field $_).CensoredLikelihood

        $fit = Import-Shared $_ | Get-WeibullFit -Method CensoredLikelihood

        Assert-Like $fit @{ Shape = $expected.Shape; Scale = $expected.Scale } 1e-4
        Assert-Near $fit.TrueCalmFraction $expected.TrueCalmFraction -Absolute 1e-5
    }

    It 'is the default where light winds are written as calm' {
        $fit = $airport | Get-WeibullFit

        $fit.Method | Should -Be CensoredLikelihood
        Assert-Like $fit @{ Shape = 1.8; Scale = 3 } 0.03
        Assert-Near $fit.CalmFraction (($airport -eq 0).Count / $airport.Count)
        $fit.TrueCalmFraction | Should -BeLessThan ($fit.CalmFraction / 10)
    }

    It 'is not put off by a few readings in the gap' { Assert-Near ($airport + $knot, (2 * $knot) | Get-WeibullFit).Shape ($airport | Get-WeibullFit).Shape 1e-3 }

    It 'is the default at jfk-lcd' { (Import-WindRecord (Get-SharedPath found/jfk-lcd/*) -AsSeries | Get-WeibullFit).Method | Should -Be CensoredLikelihood }

    It 'leaves isd its true calms' {
        $wind = Import-Shared isd

        ($wind | Get-WeibullFit).Method | Should -Be MaximumLikelihood
        Assert-Near ($wind | Get-WeibullFit -Method CensoredLikelihood -Weighting Rows).Shape 2.16 -Absolute 0.005
    }

    It 'is the default with -CalmThreshold' {
        $fit = New-WeibullModel 2 6 | New-WindSample 50000 -AsSeries | Get-WeibullFit -CalmThreshold 2

        $fit.Method | Should -Be CensoredLikelihood
        Assert-Like $fit @{ Shape = 2; Scale = 6 } 0.02
    }

    It 'is not the default where the readings go down to zero, or a model is named' {
        (Get-SampleStation | Get-WeibullFit).Method | Should -Be MaximumLikelihood
        (New-WeibullModel 2 6 -CalmFraction 0.1 | New-WindSample | Get-WeibullFit).Method | Should -Be MaximumLikelihood
        ($airport | Get-WeibullFit -Model Hybrid).Method | Should -Be MaximumLikelihood
    }

    It 'has no Ordinary model' { Assert-Error { $airport | Get-WeibullFit -Model Ordinary -Method CensoredLikelihood } MethodNotAvailable }
}

Describe '-MomentOrder' {
    It 'implies LogMoment' {
        $fit = New-WeibullModel 2 7 | New-WindSample 50000 -AsSeries | Get-WeibullFit -MomentOrder 0.5

        $fit.Method | Should -Be LogMoment
        Assert-Like $fit @{ Shape = 2; Scale = 7 } 0.02
    }

    It 'suits no other method' { Assert-Error { 1..9 | Get-WeibullFit -MomentOrder 0.5 -Method Wasp } InvalidArgument }
}
