BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Measure-VortexShedding' {
    It 'agrees with the closed form for a narrow band' {
        $hazard = [math]::Pow(10 / 7, 2.2)
        Assert-Like (New-WeibullModel 2.2 7 | Measure-VortexShedding -Frequency 0.9 -Diameter 2 -Bandwidth 0.001 -DesignLife 25) @{
            CriticalSpeed = 10
            Cycles        = 25 * 8766 * 3600 * 0.9 * 0.001 * 2.2 * $hazard * [math]::Exp(-$hazard)
        }
    }

    It 'gets the same from rounded records, even for a band narrower than their step' {
        $records = New-WeibullModel 2 7 | New-WindSample 50000 -AsSeries | Get-WindFrequency
        $fromModel, $fromRecords = (New-WeibullModel 2 7), $records | ForEach-Object { $_ | Measure-VortexShedding -Frequency 0.9 -Diameter 1 -Bandwidth 0.02 }
        Assert-Near $fromRecords.Cycles $fromModel.Cycles 0.04
    }

    It 'warns when the band is beyond the records' {
        Get-Warning { Get-SampleStation | Measure-VortexShedding -Frequency 2 -Diameter 3 } | Should -BeLike '*beyond the highest recorded speed*'
    }
}
