<#
Times WindStats beside pandas + SciPy and R on the same files in one run, and prints ratios. Start-up is left out on all
sides: each of our figures is the median of several calls after a first one, and each peer's is its best of two runs.
The peers' scripts are in ../shared/peers. Needs about 6 GB of memory and 2 GB of temporary disk.
#>
param([int[]] $Rows = @(200000, 5000000), [switch] $SkipKernels)

$root = Split-Path (Split-Path $PSScriptRoot)
$shared = Join-Path (Split-Path $root) shared
$work = New-Item -ItemType Directory (Join-Path ([System.IO.Path]::GetTempPath()) "windstats-bench-$PID")
$ProgressPreference = 'SilentlyContinue'
Import-Module "$root/WindStats.psd1"
Add-Type -Path "$PSScriptRoot/RowFile.cs"

function Measure-Median([scriptblock] $Work, [int] $Times = 7) {
    $null = & $Work
    $seconds = 1..$Times | ForEach-Object { [GC]::Collect(); (Measure-Command $Work).TotalSeconds } | Sort-Object
    $seconds[[int][math]::Floor($Times / 2)]
}

function Measure-Peer([string] $Name, [string[]] $Programs, [string] $Script, [string] $File) {
    foreach ($program in $Programs | Where-Object { (Get-Command $_ -ErrorAction Ignore) -and (Test-Path -LiteralPath "$shared/peers/$Script") }) {
        $runs = 1..2 | ForEach-Object { , [double[]] @(-split "$(& $program "$shared/peers/$Script" $File 2>$null)") } | Where-Object Count -eq 4
        if ($runs) {
            return @{ Read = ($runs | ForEach-Object { $_[0] } | Measure-Object -Minimum).Minimum; Fit = ($runs | ForEach-Object { $_[1] - $_[0] } | Measure-Object -Minimum).Minimum; Total = ($runs | ForEach-Object { $_[1] } | Measure-Object -Minimum).Minimum }
        }
    }
    Write-Warning "$Name is not installed, or its script is not in ../shared/peers, so it has no figures."
    @{}
}

function New-Row([string] $What, [int] $Count, [double] $Ours, [string] $Peer, [Nullable[double]] $Theirs, [Nullable[double]] $Target) {
    [pscustomobject] @{
        Case    = $What
        Rows    = '{0:N0}' -f $Count
        Seconds = '{0:0.000}' -f $Ours
        Peer    = $Theirs ? '{0} {1:0.000}' -f $Peer, $Theirs : $Peer ? "$Peer not run" : ''
        Ratio   = $Theirs ? '{0:0.0}' -f ($Theirs / $Ours) : ''
        Target  = $Target -and $Theirs ? '{0} {1}' -f $Target, ($Theirs / $Ours -ge $Target ? 'met' : 'MISSED') : ''
    }
}

try {
    $python = '/usr/bin/python3', 'python3', 'python'
    $file = "$work/rows.csv"
    $table = foreach ($count in $Rows) {
        [RowFile]::Write($file, $count, $true)
        $scipy = Measure-Peer 'pandas + SciPy' $python scipy_fit.py $file
        $r = Measure-Peer 'R with data.table and fitdistrplus' Rscript r_fit.R $file
        $faster = ($scipy.Total, $r.Total | Where-Object { $_ } | Measure-Object -Minimum).Minimum
        New-Row 'Read and fit a series' $count (Measure-Median { Import-WindRecord $file -AsSeries | Get-WeibullFit }) 'faster peer' $faster ($count -lt 1e6 ? 10 : 20)
        New-Row 'Read a series' $count (Measure-Median { Import-WindRecord $file -AsSeries }) data.table $r.Read 1
        New-Row 'Read and fit records' $count (Measure-Median { Import-WindRecord $file | Get-WeibullFit } ($count -lt 1e6 ? 7 : 3)) SciPy $scipy.Total 1
        $series = Import-WindRecord $file -AsSeries
        New-Row 'Compare-WeibullFit' $count (Measure-Median { $series | Compare-WeibullFit }) 'SciPy fit' $scipy.Fit 1
        New-Row '95% interval' $count (Measure-Median { $series | Get-WeibullFit -Confidence 0.95 }) 'SciPy fit' $scipy.Fit 0.5
        $first = & "$root/build/Invoke-PowerShell.ps1" '-File', "$PSScriptRoot/Measure-FirstCall.ps1", $file
        New-Row 'First call in a new process' $count $first
    }

    $largest = ($Rows | Measure-Object -Maximum).Maximum
    [RowFile]::Write($file, $largest, $false)
    $series = Import-WindRecord $file -AsSeries
    $table += New-Row 'Fit unrounded speeds' $largest (Measure-Median { $series | Get-WeibullFit }) 'SciPy fit' (Measure-Peer 'pandas + SciPy' $python scipy_fit.py $file).Fit 10
    if (Test-Path -LiteralPath "$shared/data/bering-buoy") {
        $table += New-Row 'Report on bering-buoy' 218990 (Measure-Command { Import-WindRecord "$shared/data/bering-buoy/*" | Export-WindReport "$work/buoy.html" }).TotalSeconds 'limit' 10 1
    }
    $table | Format-Table -AutoSize | Out-String -Width 120
    $series = $null
    & "$PSScriptRoot/Measure-LongTerm.ps1" -Folder $work.FullName
    & "$PSScriptRoot/Measure-Growth.ps1" -Rows $largest -Folder $work.FullName
}
finally {
    Remove-Item -LiteralPath $work.FullName -Recurse -Force
}

if (-not $SkipKernels) {
    dotnet run --project "$PSScriptRoot/WindStats.Benchmarks" --configuration Release --disable-build-servers | Select-String '^\|' -Raw | Select-Object -Unique
}
