BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Get-WindShear' {
    It 'gives the expected shear for srw' {
        $expected = Get-Expected other srw
        Assert-Like (Import-WindRecord (Get-SharedPath srw/*) -AllHeights | Get-WindShear) @{ Exponent = $expected.ShearExponent; SampleCount = $expected.ConcurrentSteps }
    }

    It 'finds the daily cycle that the sample mast was made with' {
        $hours = Get-SampleMast | Get-WindShear -GroupBy Hour
        Assert-Near $hours[2].Exponent 0.21 0.005
        Assert-Near $hours[14].Exponent 0.11 0.005
    }

    It 'uses only the steps that every height shares above the minimum' {
        $shear = (New-Record 5, 2, 50 -With @{ Height = 10 }) + (New-Record 7.5, 40 -With @{ Height = 100 }) | Get-WindShear
        Assert-Like $shear @{ SampleCount = 1; Exponent = [math]::Log10(1.5); RoughnessLength = 0.1 }
    }

    It 'needs two heights' { Assert-Error { Get-SampleStation | Get-WindShear } TooFewHeights '*-AllHeights*' }
}
