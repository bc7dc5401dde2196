<#
.SYNOPSIS
From a mast and a long reference to a turbine's P90. docs/energy.md explains each step.
#>
[CmdletBinding(PositionalBinding = $false)]
param(
    [Parameter(Position = 0)] [string[]] $Mast = "$PSScriptRoot/data/simulated-mast.csv.gz",
    [string] $Turbine = "$PSScriptRoot/data/simulated-turbine.csv",
    [double] $HubHeight = 120,
    [string] $OnlyStation,

    # A long record nearby. The simulated mast has its own.
    [string[]] $Reference,

    # The exponent of the power law, in place of the measured shear. A record of one height needs it.
    [Nullable[double]] $Exponent,

    # More files, and any parameter of Import-WindRecord, such as -Unit Knots.
    [Parameter(ValueFromRemainingArguments)] [object[]] $More
)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../WindStats.psd1"

# Unless they are named, the turbine and the hub height follow the mast.
if ($More -and $More[0] -notlike '-*' -and -not $PSBoundParameters.ContainsKey('Turbine')) { $Turbine, $More = $More }
if ($More -and $More[0] -as [double] -and -not $PSBoundParameters.ContainsKey('HubHeight')) { $HubHeight, $More = $More }
try { $curve = Import-PowerCurve $Turbine }
catch { throw "Give the power curve as -Turbine; all other files then count as the mast's. $_" }

$import = & "$PSScriptRoot/Resolve-ImportArgument.ps1" ($Mast + $More)
$isLevelChosen = $import.ContainsKey('SpeedColumn') -or $import.ContainsKey('Height')
if (-not $isLevelChosen) { $import.AllSensors = $true }
$levels = @(& "$PSScriptRoot/Select-Site.ps1" (Import-WindRecord @import -AsSeries) $OnlyStation)
if ($levels | Where-Object Height -eq $null) {
    throw 'The files do not say how high the anemometer was. Give -Height, in metres.'
}
if (@($levels.Height | Select-Object -Unique).Count -eq 1 -and $null -eq $Exponent) {
    throw 'One height shows no shear. Give -Exponent, such as 0.14 for open land.'
}

$hasPairs = @($levels.Height | Select-Object -Unique).Count -lt $levels.Count
$levels = $hasPairs ? ($levels | Repair-WindRecord -Remove StuckSpeed, Spike, TowerShadow, Icing, Stall | Merge-WindSensor) : ($levels | Repair-WindRecord -Remove StuckSpeed, Spike)
if (-not $levels) { throw 'No reading is left once the faults are removed. Give -SpeedColumn with a sensor that works.' }
$hasTimes = $null -ne $levels[0].Start
$levels | Measure-WindRecord | Format-Table Height, Coverage, MeanSpeed, TurbulenceIntensity15 | Out-String -Width 100
if ($null -eq $Exponent) {
    $levels | Get-WindShear | Out-String -Width 100
    $shear = $hasTimes ? ($levels | Get-WindShear -GroupBy Hour) : ($levels | Get-WindShear)
    $hub = $levels | ConvertTo-WindHeight -Height $HubHeight -Shear $shear
}
else {
    $hub = $levels | ConvertTo-WindHeight -Height $HubHeight -Exponent $Exponent
}

$hasAir = $hub.Records.Where({ $null -ne $_.Temperature -and $null -ne $_.Pressure }, 'First').Count -gt 0
if (-not $hasAir) { 'The record lacks temperature or pressure, so the yield is not corrected for air density.' }
$yield = @{ PowerCurve = $curve; RecordedDensity = $hasAir; Loss = 0.12 }
$hub | Measure-WindEnergy @yield -Confidence 0.95 | Out-String -Width 100
if ($hasTimes) { $hub | Measure-WindEnergy @yield -GroupBy Season | Out-String -Width 100 }

if (-not $Reference -and -not $PSBoundParameters.ContainsKey('Mast')) { $Reference = "$PSScriptRoot/data/simulated-reference.csv.gz" }
if (-not $Reference) { return 'This is the yield of the period measured. For the long term and a P90, give -Reference.' }
$correlation = $hub | Get-WindCorrelation -Reference $Reference
$correlation | Out-String -Width 100
$air = $hasAir ? @{ AirDensity = ($hub | Measure-WindPowerMoment).AirDensity } : @{}
$horizons = $correlation | ConvertTo-LongTermWind | Measure-WindEnergy $curve -Loss 0.12 @air | Get-YieldUncertainty
$horizons | Out-String -Width 100
$horizons[0].GetParts() | Out-String -Width 100
'Wakes and terrain are not modelled: this is one turbine where the mast stands.'
