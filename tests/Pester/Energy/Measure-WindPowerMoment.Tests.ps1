BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Measure-WindPowerMoment' {
    It 'gives the expected third moments for <_>' -ForEach 'vancouver', 'schiphol', 'bering-buoy', 'mast-10min', 'isd' {
        $PSDefaultParameterValues = Get-ExpectedWeighting $_
        $expected = Get-Expected stations $_
        Assert-Like (Import-Shared $_ | Get-WeibullFit | Measure-WindPowerMoment) @{ Observed = $expected.ObservedThirdMoment; Estimated = $expected.Fits[0].ThirdMoment }
    }

    It 'takes any order, and always the cube for power' {
        Assert-Like (0, 1, 2, 3 | Measure-WindPowerMoment -Order 2) @{ Observed = 3.5; ObservedPowerDensity = 0.5 * 1.225 * 9; EnergyPatternFactor = 9 / 3.375 }
    }

    It 'has nothing observed for a model' {
        $power = New-WeibullModel 2 7 | Measure-WindPowerMoment
        $power.Observed, $power.Difference | Should -Be $null, $null
        Assert-Near $power.EnergyPatternFactor (6 / [math]::PI)
        Assert-Error { New-WeibullModel 2 7 | Measure-WindPowerMoment -Confidence 0.9 } NoObservations
    }

    It 'gives the same density for <Header>' -ForEach @(
        @{ Header = 'Temperature (°C),Pressure (hPa)'; Values = '15,1013.25' }, @{ Header = 'temp_F,pressure_inHg'; Values = '59,29.92126' }
        @{ Header = 'T (K),Pressure (Pa)'; Values = '288.15,101325' }, @{ Header = 'Air temp [degC],Station pressure [kPa]'; Values = '15,101.325' }
        @{ Header = 'Temperature (deg F),Pressure (atm)'; Values = '59,1' }, @{ Header = 'temperature,pressure'; Values = '288.15,101325' }
    ) {
        $power = Import-WindRecord (New-File air.csv (@("speed (m/s),$Header") + (3, 5, 8 | ForEach-Object { "$_,$Values" }))) | Measure-WindPowerMoment
        Assert-Near $power.AirDensity (101325 / 287.05 / 288.15)
        $power.AirDensitySource | Should -Be Records
    }

    It 'prefers the given density, then the records, then the elevation' {
        $records = New-Record 3, 5, 8 -With @{ Temperature = 0; Pressure = 900 }
        ($records | Measure-WindPowerMoment -AirDensity 1).AirDensity | Should -Be 1
        ($records | Get-WeibullFit | Measure-WindPowerMoment -Elevation 1000).AirDensitySource | Should -Be Records
        Assert-Near (3, 5, 8 | Measure-WindPowerMoment -Elevation 1000).AirDensity 1.1117 1e-4
    }

    It 'does not take sea-level pressure for station pressure' {
        (Import-WindRecord (New-File sea.csv 'speed (m/s),temp (C),Sea Level Pressure (hPa)', '3,5,1013', '5,5,1013', '8,5,1013') | Measure-WindPowerMoment).AirDensitySource | Should -Be Standard
        (Get-Warning { New-Record 3, 5, 8 -With @{ Temperature = 5; Pressure = 1013 } | Measure-WindPowerMoment -Elevation 1500 })[0] | Should -BeLike '*reduced to sea level*'
    }

    It 'refuses an implausible density' {
        Assert-Error { 3, 5, 8 | Measure-WindPowerMoment -AirDensity 12.25 } ImplausibleDensity
        Assert-Error { Import-WindRecord (New-File odd.csv 'speed (m/s),temp (C),pressure (hPa)', '3,5,101.3', '5,5,101.3', '8,5,101.3') | Measure-WindPowerMoment } ImplausibleDensity
    }

    It 'gives a fit and its records the same interval' {
        $year = Get-SampleStation | Select-WindRecord -To 2012-01-01
        $power = $year.Records | Get-WeibullFit | Measure-WindPowerMoment -Confidence 0.95
        $power | ConvertTo-Json | Should -Be ($year | Measure-WindPowerMoment -Confidence 0.95 | ConvertTo-Json)
        $power.EstimatedLower -lt $power.Estimated -and $power.Estimated -lt $power.EstimatedUpper | Should -BeTrue
    }
}
