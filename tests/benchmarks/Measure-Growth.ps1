# How time and memory grow with ten times the rows. Invoke-Benchmark.ps1 runs it.
param([int] $Rows, [string] $Folder)

$file = "$Folder/rows.csv"
$analyses = [ordered] @{
    'Import-WindRecord'      = { Import-WindRecord $file -AsSeries }
    'Get-WeibullFit'         = { $series | Get-WeibullFit }
    'Get-WeibullFit, 95%'    = { $series | Get-WeibullFit -Confidence 0.95 }
    'Get-WeibullFit, season' = { $series | Get-WeibullFit -GroupBy Season }
    'Measure-WindRecord'     = { $series | Measure-WindRecord }
    'Test-WindRecord'        = { $series | Test-WindRecord }
    'Get-WindFrequency'      = { $series | Get-WindFrequency }
    'Get-WindContour'        = { $series | Get-WindContour }
    'Test-CircularNormal'    = { $series | Test-CircularNormal }
    'Get-WindVectorFit'      = { $series | Get-WindVectorFit }
    'Get-ExtremeThreshold'   = { $series | Get-ExtremeThreshold }
    'Get-ExtremeFit'         = { $series | Get-ExtremeFit -WarningAction Ignore }
}
$figures = foreach ($count in $Rows, (10 * $Rows)) {
    [RowFile]::Write($file, $count, $true)
    $series = $null
    $before = [GC]::GetTotalMemory($true)
    $series = Import-WindRecord $file -AsSeries
    $found = [ordered] @{ 'Bytes a row in a series' = ([GC]::GetTotalMemory($true) - $before) / $count }
    foreach ($name in $analyses.Keys) {
        $found["$name (s)"] = (1..2 | ForEach-Object { [GC]::Collect(); (Measure-Command $analyses[$name]).TotalSeconds } | Measure-Object -Minimum).Minimum
    }
    if ($count -eq $Rows) {
        'A report on {0:N0} rows has {1:N0} bytes.' -f $count, ($series | Export-WindReport "$Folder/report.html" -PassThru).Length | Out-Host
    }
    $series = $null
    $found['Most MB held by a piped fit'] = [RowFile]::WatchMemory({ $null = Import-WindRecord $file | Get-WeibullFit }) / 1MB
    $found
}
$figures[0].Keys | ForEach-Object {
    [pscustomobject] @{
        Measure                    = $_
        ('{0:N0}' -f $Rows)        = '{0:0.00}' -f $figures[0][$_]
        ('{0:N0}' -f (10 * $Rows)) = '{0:0.00}' -f $figures[1][$_]
        Ratio                      = '{0:0.0}' -f ($figures[1][$_] / $figures[0][$_])
    }
} | Format-Table -AutoSize | Out-String -Width 120
