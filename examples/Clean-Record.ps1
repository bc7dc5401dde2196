<#
.SYNOPSIS
Looks inside a file, finds its faults, mends what can be mended, and saves the result as CSV and for WAsP.
#>
param([string] $Path = "$PSScriptRoot/data/simulated-coast.csv.gz", [string] $Folder = '.')

Import-Module "$PSScriptRoot/../WindStats.psd1"
Get-WindFileInfo $Path | Out-String -Width 100
$wind = Import-WindRecord $Path -AsSeries
$wind | Test-WindRecord | Out-String -Width 100

$clean = $wind | Repair-WindRecord -Remove StuckSpeed, StuckDirection, Spike
$clean | Select-WindRecord -Month 12, 1, 2 | Export-WindRecord "$Folder/winters.csv"
$clean | Get-WindFrequency | Export-WindFrequency "$Folder/site.tab"
Import-WindFrequency "$Folder/site.tab" | Get-WeibullFit -GroupBy Sector -Method Wasp | Out-String -Width 100
