<#
.SYNOPSIS
The design wind and the fatigue cycles of a steel chimney. docs/extremes.md explains each step.
#>
param([string] $Path = "$PSScriptRoot/data/simulated-coast.csv.gz", [double] $Height = 60, [double] $Diameter = 3, [double] $Frequency = 1.2)

Import-Module "$PSScriptRoot/../WindStats.psd1"
$top = Import-WindRecord $Path -AsSeries | ConvertTo-WindHeight -Height $Height -RoughnessLength 0.03
$top | Get-WindPeak | Sort-Object Speed -Descending -Top 3 | Out-String -Width 100
$top | Compare-ExtremeFit | Out-String -Width 100

$extremes = $top | Get-ExtremeFit
$extremes | Get-ReturnLevel -Period 10, 50 | Out-String -Width 100
$extremes | Get-ProbabilityFactor -DesignLife 25 | Out-String -Width 100

$spliced = $top | Get-ExtremeThreshold
$spliced | Out-String -Width 100
$spliced | Measure-WindDuration -MinimumSpeed 25 | Out-String -Width 100
$spliced, ($top | Get-WeibullFit) | Measure-VortexShedding -Frequency $Frequency -Diameter $Diameter -DesignLife 25 | Out-String -Width 100
