<#
.SYNOPSIS
Ranks the Weibull methods, asks whether any Weibull suits the site, and tries models that know about direction.
#>
[CmdletBinding(PositionalBinding = $false)]
param(
    [Parameter(Position = 0)] [string[]] $Path = "$PSScriptRoot/data/simulated-coast.csv.gz",
    [string] $Folder = '.',
    [string] $OnlyStation,

    # More files, and any parameter of Import-WindRecord, such as -Unit Knots.
    [Parameter(ValueFromRemainingArguments)] [object[]] $More
)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../WindStats.psd1"
$import = & "$PSScriptRoot/Resolve-ImportArgument.ps1" ($Path + $More)
$wind = & "$PSScriptRoot/Select-Site.ps1" (Import-WindRecord @import -AsSeries) $OnlyStation -OneHeight

$ranked = $wind | Compare-WeibullFit
$ranked | Select-Object -First 5 | Out-String -Width 100
($wind | Test-CircularNormal).Verdict
$wind | Get-WindContour -Probability 0.9 | Out-String -Width 100
$ranked[0] | ConvertTo-WindUnit Knots | Format-Table Shape, Scale, MeanSpeed, Unit | Out-String -Width 100

$mixture = $wind | Get-WindVectorFit -Model Mixture
$mixture.GetRegimes() | Out-String -Width 100
$rayleigh = New-WeibullModel -Shape 2 -Scale (2 / [math]::Sqrt([math]::PI) * $ranked[0].MeanSpeed)
$ranked[0], $mixture, $rayleigh | Measure-WindPowerMoment |
    Format-Table Basis, EstimatedPowerDensity, DifferencePercent | Out-String -Width 100
$null = New-Item -ItemType Directory -Force $Folder
$wind | Export-WindPlot "$Folder/models.svg" -Fit $ranked[0], $mixture
