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

    It 'leaves out a cup that is <Fault> in 96 of 100 steps, and says so' -ForEach @(
        @{ Fault = 'still'; Middle = @(9) * 4 + @(0) * 96 }
        @{ Fault = 'at its offset'; Middle = @(9) * 4 + @(0.4) * 96 }
        @{ Fault = 'missing'; Middle = @(9) * 4 }
    ) {
        $mast = (New-Record (@(6) * 100) -With @{ Height = 20 }) + (New-Record $Middle -With @{ Height = 40 }) + (New-Record (@(7) * 100) -With @{ Height = 80 })

        $shear = $mast | Get-WindShear

        Assert-Like $shear @{ Exponent = [math]::Log(7 / 6, 4); HeightCount = 2; SampleCount = 100 }
        (Get-Warning { $mast | Get-WindShear }) -like '*leaves out 40 m*96%*' | Should -HaveCount 1
    }

    It 'warns of a dead cup that it cannot do without' {
        $mast = (New-Record (@(6) * 4 + @(0) * 96) -With @{ Height = 20 }) + (New-Record (@(7) * 100) -With @{ Height = 80 })

        "$(Get-Warning { $mast | Get-WindShear })" | Should -BeLike '*20 m is all but still in 96%*'
    }

    It 'keeps a sound low cup that seldom reaches the minimum speed' { (Get-SampleMast | Get-WindShear -MinimumSpeed 15).HeightCount | Should -Be 3 }

    It 'needs two heights' { Assert-Error { Get-SampleStation | Get-WindShear } TooFewHeights '*-AllHeights*' }
}
