# The sides that Invoke-Benchmark.ps1 compares. On every side a run is a new process. It does the work a number of times and
# gives their median, so start-up is left out; or, for the process sides, it is timed whole from outside.

$python = '/usr/bin/python3', 'python3', 'python' | Where-Object { Get-Command $_ -ErrorAction Ignore } | Select-Object -First 1

# The lines that a program prints; none where it is missing or fails.
function Invoke-Peer([string] $Program, [string[]] $Arguments) {
    if (-not $Program -or -not (Get-Command $Program -ErrorAction Ignore)) { return }
    $ErrorActionPreference = 'Continue'
    $lines = & $Program @Arguments 2>$null
    if (-not $LASTEXITCODE) { $lines }
}

function Invoke-Ours([string] $Script) {
    & "$root/build/Invoke-PowerShell.ps1" '-Command', "`$ErrorActionPreference = 'Stop'; `$ProgressPreference = `$WarningPreference = 'SilentlyContinue'; $Script"
    if ($LASTEXITCODE) { throw "This failed: $Script" }
}

# A script that keeps its arguments, and still sees the functions of this file.
function New-Side([string] $Name, [scriptblock] $Run, [object[]] $Arguments) { @{ Name = $Name; Run = { & $Run @Arguments }.GetNewClosure() } }

function New-OurSide([string] $Work, [int] $Calls = 5, [string] $Before, [string] $Name = 'WindStats') {
    $script = "Import-Module '$root/WindStats.psd1'; $Before; 1..$Calls | ForEach-Object { [string] (Measure-Command { $Work }).TotalSeconds }"
    New-Side $Name { param([string] $Script) Get-Median (Invoke-Ours $Script) } $script
}

# Without work, this is the start of PowerShell alone.
function New-ProcessSide([string] $Work) {
    $script = $Work ? "Import-Module '$root/WindStats.psd1'; ($Work).Shape" : '1'
    New-Side 'PowerShell alone' { param([string] $Script) (Measure-Command { Invoke-Ours $Script }).TotalSeconds } $script
}

function New-PythonProcessSide([string] $File) {
    New-Side 'Python with SciPy' {
        param([string] $File)
        $clock = [System.Diagnostics.Stopwatch]::StartNew()
        if (Invoke-Peer $python "$shared/peers/scipy_fit.py", $File) { $clock.Elapsed.TotalSeconds }
    } $File
}

# Its script makes five calls and prints their median.
function New-DuckDbSide([string] $File) {
    New-Side DuckDB { param([string] $File) Invoke-Peer dotnet run, --file, "$shared/peers/duckdb_tally.cs", '--', $File | Select-Object -Last 1 } $File
}

# These scripts print the seconds to read, and then those to read and fit.
function New-ScriptSide([string] $Name, [string] $File, [int] $Calls) {
    $call = $Name -eq 'R' ? @('Rscript', '-e', "for (i in 1:$Calls) source('$shared/peers/r_fit.R')", $File)
    : @($python, '-c', "import runpy`nfor i in range($Calls): runpy.run_path('$shared/peers/scipy_fit.py')", $File)
    New-Side $Name {
        $program, $arguments = $args
        $lines = Invoke-Peer $program $arguments
        if ($lines) { Get-Median ($lines | ForEach-Object { (-split $_)[1] }) }
    } $call
}

function New-KnmiSide([string] $Folder, [switch] $OurColumns) {
    New-Side ($OurColumns ? 'data.table, our 7 columns' : 'data.table') {
        $lines = Invoke-Peer Rscript $args
        if ($lines) { Get-Median $lines }
    } "$PSScriptRoot/knmi.R", $Folder, ($OurColumns ? 'ours' : 'all')
}
