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

    It 'names what is missing' {
        Assert-Error { 5 | ConvertTo-WindHeight 80 -Exponent 0.14 } UnknownHeight '*-FromHeight*'
        Assert-Error { New-WeibullModel 2 7 | ConvertTo-WindHeight 80 -Exponent 0.14 } UnknownHeight '*-FromHeight*'
        Assert-Error { 5 | ConvertTo-WindHeight 80 -FromHeight 10 } InvalidArgument '*-Exponent*'
    }
}
