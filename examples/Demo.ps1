<#
.SYNOPSIS
Analyses a station, and writes a report. Without -Path it uses the simulated sample.
#>
param([string[]] $Path = "$PSScriptRoot/data/simulated-coast.csv.gz", [string] $Report = 'report.html')

Import-Module "$PSScriptRoot/../WindStats.psd1"
$ErrorActionPreference = 'Continue'
$wind = Import-WindRecord $Path -AsSeries -ErrorAction SilentlyContinue -ErrorVariable problems
$problems | ForEach-Object { "Not read: $_" }
if (-not $wind) { exit 1 }

# What the data cannot support is said in a line, and the rest goes on.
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
    $results, $errors = (& $steps[$question] 2>&1).Where({ $_ -isnot [System.Management.Automation.ErrorRecord] }, 'Split')
    ($results | Out-String -Width 100).Trim("`r", "`n")
    $errors | Where-Object FullyQualifiedErrorId -notlike 'NoInput,*' | ForEach-Object { "Not available. $_" }
}
"`nThe full report is $(($wind | Export-WindReport $Report -PassThru -ErrorAction Stop).FullName)"
