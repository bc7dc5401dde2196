<#
.SYNOPSIS
Analyses a station, and writes a report. Without -Path it uses the simulated sample.
#>
[CmdletBinding(PositionalBinding = $false)]
param(
    [Parameter(Position = 0)] [string[]] $Path = "$PSScriptRoot/data/simulated-coast.csv.gz",
    [string] $Report = 'report.html',

    # More files, and any parameter of Import-WindRecord, such as -Unit Knots.
    [Parameter(ValueFromRemainingArguments)] [object[]] $More
)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../WindStats.psd1"
$import = & "$PSScriptRoot/Resolve-ImportArgument.ps1" ($Path + $More)
$wind = Import-WindRecord @import -AsSeries
if (-not $wind) { throw 'The files hold no wind. Get-WindFileInfo shows how they were read.' }

# What the data cannot support is said in a line, and the rest goes on.
$ErrorActionPreference = 'Continue'
$steps = [ordered] @{
    'The record'                   = { $wind | Measure-WindRecord }
    'Which Weibull describes it?'  = { $wind | Get-WeibullFit -Confidence 0.95 }
    'Should a Weibull be trusted?' = { $wind | Test-CircularNormal }
    'How much power is there?'     = { $wind | Get-WeibullFit | Measure-WindPowerMoment }
    'Where does the Weibull fail?' = { $wind | Get-ExtremeThreshold }
    'What is the 50-year wind?'    = { $wind | Get-ExtremeFit | Get-ReturnLevel -Period 10, 50 }
}
foreach ($question in $steps.Keys) {
    "`n== $question"
    $output = @(& { try { & $steps[$question] } catch { $_ } } 2>&1)
    $results, $errors = $output.Where({ $_ -isnot [System.Management.Automation.ErrorRecord] }, 'Split')
    ($results | Out-String -Width 100).Trim("`r", "`n")
    $errors | Where-Object FullyQualifiedErrorId -notlike 'NoInput,*' | ForEach-Object { "Not available. $_" }
}
$ErrorActionPreference = 'Stop'
"`nThe full report is $(($wind | Export-WindReport $Report -PassThru).FullName)"
