BeforeAll { . "$PSScriptRoot/SimulatedSite.ps1" }

Describe 'Get-YieldUncertainty' {
    It 'has the closed form for given parts' {
        $yield = New-WeibullModel 2 7 | Measure-WindEnergy (Get-SampleTurbine)
        $slope = ((New-WeibullModel 2 7.07 | Measure-WindEnergy (Get-SampleTurbine)).AnnualEnergy - (New-WeibullModel 2 6.93 | Measure-WindEnergy (Get-SampleTurbine)).AnnualEnergy) / 0.02 / $yield.AnnualEnergy
        $sigma = [math]::Sqrt($slope * $slope * (0.03 * 0.03 + 0.04 * 0.04 / 4) + 0.05 * 0.05)

        $result = $yield | Get-YieldUncertainty 4 -SpeedUncertainty 0.03 -EnergyUncertainty 0.05 -AnnualVariability 0.04

        Assert-Like $result @{ Sensitivity = $slope; Uncertainty = $sigma; P99 = $yield.AnnualEnergy * (1 - 2.326348 * $sigma) }
        $result.Caveats | Should -Be NoLongTerm
    }

    It 'says which parts a corrected wind measured, through a fit too' {
        $yield = $site | ConvertTo-LongTermWind -Reference $reference | Get-WeibullFit | Measure-WindEnergy (Get-SampleTurbine)

        $result = $yield | Get-YieldUncertainty 10 -SpeedUncertainty @{ horizontal = 0 }

        $result.IsLongTerm, $result.Caveats | Should -Be $true, $null
        ($result.GetParts() | Where-Object Source -EQ Measured).Name | Should -Be LongTerm, ReferencePeriod, AnnualVariability
        ($result.GetParts() | Where-Object Name -EQ Horizontal).Source | Should -Be Given
    }

    It 'takes shares, not percent' { Assert-Error { 5 | Measure-WindEnergy (Get-SampleTurbine) | Get-YieldUncertainty -SpeedUncertainty 2 } InvalidArgument '*0.02*' }
}
