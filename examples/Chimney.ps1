<#
.SYNOPSIS
The design wind and the fatigue cycles of a steel chimney. docs/extremes.md explains each step.
#>
[CmdletBinding(PositionalBinding = $false)]
param(
    [Parameter(Position = 0)] [string[]] $Path = "$PSScriptRoot/data/simulated-coast.csv.gz",
    [double] $Height = 60,
    [double] $Diameter = 3,
    [double] $Frequency = 1.2,
    [double] $RoughnessLength = 0.03,

    # The height of the anemometer, where the files do not say or have several.
    [double] $FromHeight,
    [string] $OnlyStation,

    # More files, and any parameter of Import-WindRecord, such as -Unit Knots.
    [Parameter(ValueFromRemainingArguments)] [object[]] $More
)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../WindStats.psd1"

# Numbers straight after the file are the chimney's.
foreach ($name in 'Height', 'Diameter', 'Frequency') {
    $isNumberNext = $More -and $More[0] -as [double]
    if ($isNumberNext -and -not $PSBoundParameters.ContainsKey($name)) {
        Set-Variable $name $More[0]
        $More = $More | Select-Object -Skip 1
    }
}

$import = & "$PSScriptRoot/Resolve-ImportArgument.ps1" ($Path + $More)
$wind = & "$PSScriptRoot/Select-Site.ps1" (Import-WindRecord @import -AsSeries) $OnlyStation
$isHeightUnknown = -not $FromHeight -and ($wind | Where-Object Height -eq $null)
if ($isHeightUnknown) { throw 'The files do not say how high the anemometer was. Give -FromHeight, in metres.' }
$from = $FromHeight ? @{ FromHeight = $FromHeight } : @{}
$top = $wind | ConvertTo-WindHeight @from -Height $Height -RoughnessLength $RoughnessLength
$extremes = $top | Get-ExtremeFit
$spliced = $top | Get-ExtremeThreshold

$top | Get-WindPeak | Sort-Object Speed -Descending -Top 3 | Out-String -Width 100
$top | Compare-ExtremeFit | Out-String -Width 100

$extremes | Get-ReturnLevel -Period 10, 50 | Out-String -Width 100
$extremes | Get-ProbabilityFactor -DesignLife 25 | Out-String -Width 100

$spliced | Out-String -Width 100
$spliced | Measure-WindDuration -MinimumSpeed 25 | Out-String -Width 100
$spliced, ($top | Get-WeibullFit) |
    Measure-VortexShedding -Frequency $Frequency -Diameter $Diameter -DesignLife 25 | Out-String -Width 100
