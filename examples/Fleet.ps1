<#
.SYNOPSIS
Spreads the files of many stations over PowerShell's own parallel engines, and fits each station.
.DESCRIPTION
Each worker returns small frequency tables, which come back as working objects and add up to the serial result.
On other machines that have the module, the same work is:

    Invoke-Command -HostName $servers { Import-WindRecord /data/wind/*.csv -AsSeries | Get-WindFrequency } |
        Merge-WindFrequency -ByStation | Get-WeibullFit
#>
[CmdletBinding(PositionalBinding = $false)]
param(
    [Parameter(Position = 0)] [string[]] $Path = "$PSScriptRoot/data/*.csv.gz",
    [ValidateSet('Serial', 'Parallel', 'Job')] [string] $Engine = 'Parallel',
    [ValidateRange(1, 1024)] [int] $Workers = 2,

    # More files, and any parameter of Import-WindRecord, such as -Unit Knots.
    [Parameter(ValueFromRemainingArguments)] [object[]] $More
)

$ErrorActionPreference = 'Stop'
$module = "$PSScriptRoot/../WindStats.psd1"
Import-Module $module

# Unless they are named, the engine and the number of workers follow the files.
if ($More -and $More[0] -in 'Serial', 'Parallel', 'Job') { $Engine, $More = $More }
if ($More -and $More[0] -as [int] -and -not $PSBoundParameters.ContainsKey('Workers')) { $Workers, $More = $More }
$import = & "$PSScriptRoot/Resolve-ImportArgument.ps1" ($Path + $More)
$files = $import.LiteralPath
$import.Remove('LiteralPath')

$tables = switch ($Engine) {
    'Serial' { Import-WindRecord -LiteralPath $files @import -AsSeries | Get-WindFrequency }
    'Parallel' {
        $files | ForEach-Object -ThrottleLimit $Workers -Parallel {
            Import-Module $using:module
            Import-WindRecord -LiteralPath $_ @using:import -AsSeries | Get-WindFrequency
        }
    }
    'Job' {
        # A job is a process, which takes a second to start, so each gets a share of the files.
        0..($files.Count - 1) | Group-Object { $_ % $Workers } | ForEach-Object {
            $share = $files[$_.Group]
            Start-Job {
                Import-Module $using:module
                Import-WindRecord -LiteralPath $using:share @using:import -AsSeries | Get-WindFrequency
            }
        } | Receive-Job -Wait -AutoRemoveJob
    }
}
$tables | Merge-WindFrequency -ByStation | Get-WeibullFit
