BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'ConvertTo-WindHeight' {
    It 'follows the power law and the log law' {
        Assert-Like (5 | ConvertTo-WindHeight 40 -FromHeight 10 -Exponent 0.5) @{ Speed = 10; Height = 40 }
        Assert-Near (5 | ConvertTo-WindHeight 100 -FromHeight 10 -RoughnessLength 0.1).Speed 7.5
    }

    It 'commutes with <_>' -ForEach @({ $input | Get-WeibullFit }, { $input | Get-WeibullFit -Model ThreeParameter }, { $input | Get-WindVectorFit }) {
        $scaledFirst = Get-SampleStation | ConvertTo-WindHeight 90 -Exponent 0.2 | & $_ | Measure-WindPowerMoment
        Assert-Like (Get-SampleStation | & $_ | ConvertTo-WindHeight 90 -Exponent 0.2 | Measure-WindPowerMoment) @{ Estimated = $scaledFirst.Estimated; Observed = $scaledFirst.Observed; Height = 90 }
    }

    It 'starts at the nearest height and gives one series' {
        $mast = Get-SampleMast
        $mast | ConvertTo-WindHeight 65 -Exponent 0 | ForEach-Object { $_.Height, $_.Records[0].Speed } | Should -Be 65, $mast[1].Records[0].Speed
    }

    It 'applies a shear group by group' {
        $mast = Get-SampleMast
        $lowered = $mast[2] | ConvertTo-WindHeight 40 -Shear ($mast | Get-WindShear -GroupBy Hour)
        2, 14 | ForEach-Object { Assert-Near $lowered.Records[$_].Speed $mast[0].Records[$_].Speed -Absolute 0.015 }
    }

    It 'refuses the log law close to the roughness, and warns of it among the obstacles' {
        Assert-Error { 5 | ConvertTo-WindHeight 80 -FromHeight 2 -RoughnessLength 1.9 } InvalidArgument '*well above*'
        Assert-Error { New-WeibullModel 2 7 | ConvertTo-WindHeight 2 -FromHeight 80 -RoughnessLength 1.9 } InvalidArgument '*well above*'
        Get-Warning { 5 | ConvertTo-WindHeight 80 -FromHeight 10 -RoughnessLength 2 } | Should -BeLike '*among the obstacles*'
        Get-Warning { 5 | ConvertTo-WindHeight 80 -FromHeight 10 -RoughnessLength 1 } | Should -BeNullOrEmpty
    }

    It 'carries sea-level air to that of the standard atmosphere at 1,000 m' {
        $low = New-Record 5 -With @{ Height = 0.01; Temperature = 15; Pressure = 1013.25 }

        $high = $low | ConvertTo-WindHeight 1000 -Exponent 0

        Assert-Like $high @{ Temperature = 8.5; Pressure = 898.746 } 1e-5
    }

    It 'thins the air of <Kind> by 1.4% from 2 to 150 m, and restores it on the way back' -ForEach @(
        @{ Kind = 'records'; Make = { $input } }
        @{ Kind = 'a fit'; Make = { $input | Get-WeibullFit } }
    ) {
        $low = New-Record (1..30) -With @{ Height = 2; Temperature = 15; Pressure = 1013.25 } | & $Make

        $high = $low | ConvertTo-WindHeight 150 -Exponent 0.1
        $back = $high | ConvertTo-WindHeight 2 -Exponent 0.1

        Assert-Near ($high | Measure-WindPowerMoment).AirDensity (0.986 * 1.225) 3e-4
        Assert-Near ($back | Measure-WindPowerMoment).AirDensity ($low | Measure-WindPowerMoment).AirDensity 1e-12
    }

    It 'does not pass a sea-level pressure off as that of a hill' {
        $hub = New-Record (1..30) -With @{ Height = 2; Temperature = 15; Pressure = 1013.25 } | ConvertTo-WindHeight 150 -Exponent 0.1

        ($hub | Measure-WindPowerMoment -Elevation 300).AirDensitySource | Should -Be Elevation
        ($hub | Measure-WindPowerMoment -Elevation 0).AirDensitySource | Should -Be Records
    }

    It 'names what is missing' {
        Assert-Error { 5 | ConvertTo-WindHeight 80 -Exponent 0.14 } UnknownHeight '*-FromHeight*'
        Assert-Error { New-WeibullModel 2 7 | ConvertTo-WindHeight 80 -Exponent 0.14 } UnknownHeight '*-FromHeight*'
        Assert-Error { 5 | ConvertTo-WindHeight 80 -FromHeight 10 } InvalidArgument '*-Exponent*'
    }
}
