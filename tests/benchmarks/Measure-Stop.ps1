# How long a command goes on after Ctrl+C: the worst of stops at a tenth, a half and four fifths of its whole time.
# The mast has four cups, and the given number of records in all. Invoke-Benchmark.ps1 runs it.
param([string] $Folder, [int] $Rows)

$file = "$Folder/mast.csv"
[RowFile]::WriteMast($file, $Rows / 4)
$cups = Import-WindRecord $file -AllSensors -AsSeries
$year = $cups[0] | Select-WindRecord -To 1930-12-31
$commands = [ordered] @{
    'Import-WindRecord'      = "Import-WindRecord '$file' -AllSensors -AsSeries"
    'Export-WindRecord'      = "`$cups | Export-WindRecord '$Folder/cups.csv'"
    'Test-WindRecord'        = '$cups | Test-WindRecord'
    'Repair-WindRecord'      = '$cups | Repair-WindRecord -Remove TowerShadow, Icing -Slope 1.01'
    'Merge-WindSensor'       = '$cups | Merge-WindSensor'
    'Get-WindTurbulence'     = '$cups | Get-WindTurbulence -GroupBy Sector'
    'Get-WindSiteClass'      = '$cups | Get-WindSiteClass'
    'Get-WindCorrelation'    = '$cups[3] | Get-WindCorrelation -Reference $cups[0]'
    'ConvertTo-LongTermWind' = '$year | ConvertTo-LongTermWind -Reference $cups[3] | Measure-WindEnergy $curve | Get-YieldUncertainty'
    'Export-WindReport'      = "`$cups | Export-WindReport '$Folder/mast.html'"
}

$shell = [powershell]::Create()
$null = $shell.AddScript('Import-Module $args[0]; $cups, $year, $curve = $args[1], $args[2], (Import-PowerCurve $args[3])', $false).
AddArgument("$root/WindStats.psd1").AddArgument($cups).AddArgument($year).AddArgument("$root/examples/data/simulated-turbine.csv").Invoke()
$commands.Keys | ForEach-Object {
    $shell.Commands.Clear()
    $null = $shell.AddScript("`$ErrorActionPreference = 'Stop'; `$null = $($commands[$_])")
    $whole = (Measure-Command { $shell.Invoke() }).TotalSeconds
    $delays = foreach ($share in 0.1, 0.5, 0.8) {
        $null = $shell.BeginInvoke()
        Start-Sleep -Seconds ($share * $whole)
        (Measure-Command { $shell.Stop() }).TotalSeconds
    }
    [pscustomobject] @{ Command = $_; Seconds = '{0:0.00}' -f $whole; 'After Ctrl+C' = '{0:0.00}' -f ($delays | Measure-Object -Maximum).Maximum }
} | Format-Table -AutoSize | Out-String -Width 120
$shell.Dispose()
