BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'New-WindVectorModel' {
    It 'simulates winds that give its parameters back' {
        $fit = New-WindVectorModel -Offset 4 -PrevailingDirection 270 -Sigma 3 -CrossSigma 2 -CalmFraction 0.1 | New-WindSample 100000 -AsSeries | Get-WindVectorFit -Model Elliptical
        Assert-Like $fit @{ Offset = 4; PrevailingDirection = 270; VarianceEast = 9; VarianceNorth = 4; CalmFraction = 0.1 } 0.03
    }

    It 'refuses lists of different lengths' { Assert-Error { New-WindVectorModel -Offset 1, 2, 3 -Sigma 1, 2 } InvalidArgument }
}
