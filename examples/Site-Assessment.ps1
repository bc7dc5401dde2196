<#
.SYNOPSIS
From a mast to a turbine's annual energy. docs/energy.md explains each step.
#>
param([string] $Mast = "$PSScriptRoot/data/simulated-mast.csv.gz", [string] $Turbine = "$PSScriptRoot/data/simulated-turbine.csv", [double] $HubHeight = 120)

Import-Module "$PSScriptRoot/../WindStats.psd1"
$levels = Import-WindRecord $Mast -AllHeights -AsSeries | Repair-WindRecord -Remove StuckSpeed, Spike
$levels | Measure-WindRecord | Format-Table Height, Coverage, MeanSpeed, TurbulenceIntensity15 | Out-String -Width 100
$levels | Get-WindShear | Out-String -Width 100

$hub = $levels | ConvertTo-WindHeight -Height $HubHeight -Shear ($levels | Get-WindShear -GroupBy Hour)
$curve = Import-PowerCurve $Turbine
$hub | Measure-WindEnergy -PowerCurve $curve -RecordedDensity -Loss 0.12 -Confidence 0.95 | Out-String -Width 100
$hub | Measure-WindEnergy -PowerCurve $curve -RecordedDensity -Loss 0.12 -GroupBy Season | Out-String -Width 100
