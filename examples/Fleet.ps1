<#
.SYNOPSIS
Spreads the files of many stations over PowerShell's own parallel engines, and fits each station.
.DESCRIPTION
Each worker returns small frequency tables, which come back as working objects and add up to the serial result.
On other machines that have the module, the same work is:

    Invoke-Command -HostName $servers { Import-WindRecord /data/wind/*.csv -AsSeries | Get-WindFrequency } |
        Merge-WindFrequency -ByStation | Get-WeibullFit
#>
param([string[]] $Path = "$PSScriptRoot/data/*.csv.gz", [ValidateSet('Serial', 'Parallel', 'Job')] [string] $Engine = 'Parallel', [int] $Workers = 2)

$module = "$PSScriptRoot/../WindStats.psd1"
Import-Module $module
$files = @(Convert-Path $Path)

$tables = switch ($Engine) {
    'Serial' { Import-WindRecord -LiteralPath $files -AsSeries | Get-WindFrequency }
    'Parallel' {
        $files | ForEach-Object -ThrottleLimit $Workers -Parallel {
            Import-Module $using:module
            Import-WindRecord -LiteralPath $_ -AsSeries | Get-WindFrequency
        }
    }
    'Job' {
        # A job is a process, which takes a second to start, so each gets a share of the files.
        0..($files.Count - 1) | Group-Object { $_ % $Workers } | ForEach-Object {
            $share = $files[$_.Group]
            Start-Job {
                Import-Module $using:module
                Import-WindRecord -LiteralPath $using:share -AsSeries | Get-WindFrequency
            }
        } | Receive-Job -Wait -AutoRemoveJob
    }
}
$tables | Merge-WindFrequency -ByStation | Get-WeibullFit
