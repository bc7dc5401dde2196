<#
.SYNOPSIS
From a mast's logger file to its IEC class and a report. docs/mast.md explains each step.
#>
[CmdletBinding(PositionalBinding = $false)]
param(
    [Parameter(Position = 0)] [string[]] $Path = "$PSScriptRoot/data/simulated-mast.csv.gz",
    [string] $OnlyStation,
    [string] $Report,

    # More files, and any parameter of Import-WindRecord, such as -Unit Knots.
    [Parameter(ValueFromRemainingArguments)] [object[]] $More
)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../WindStats.psd1"

$import = & "$PSScriptRoot/Resolve-ImportArgument.ps1" ($Path + $More)
$cups = & "$PSScriptRoot/Select-Site.ps1" (Import-WindRecord @import -AllSensors -AsSeries) $OnlyStation

'What the checks find, and in how many records:'
$cups | Test-WindRecord | Group-Object Sensor, Kind | ForEach-Object {
    [pscustomobject] @{ Sensor = $_.Group[0].Sensor; Kind = $_.Group[0].Kind; Findings = $_.Count; Records = [long] ($_.Group | Measure-Object SampleCount -Sum).Sum }
} | Out-String -Width 100

$mast = @($cups | Repair-WindRecord -Remove TowerShadow, Icing, Stall, StuckSpeed, Spike | Merge-WindSensor)
$mast.GetSensors() | Out-String -Width 100
$mast[-1] | Get-WindTurbulence -BinWidth 3 | Out-String -Width 100

$class = $mast | Get-WindSiteClass
$class | Out-String -Width 100
$class.GetChecks() | Out-String -Width 100
if ($Report) { $mast | Export-WindReport $Report }
