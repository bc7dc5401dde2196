# A ten-minute year against 30 hourly years, beside the time to read the two. Invoke-Benchmark.ps1 runs it.
param([string] $Folder)

$climate = New-WindVectorModel -Offset 3 -Sigma 4
$siteFile, $referenceFile = "$Folder/site.csv", "$Folder/reference.csv"
$climate | New-WindSample 52560 -Start 2020-01-01 -Interval 10min -Autocorrelation 0.98 -AsSeries | Export-WindRecord $siteFile
$climate | New-WindSample 262980 -Start 1995-01-01 -Autocorrelation 0.92 -AsSeries | Export-WindRecord $referenceFile
$site, $reference = $siteFile, $referenceFile | ForEach-Object { Import-WindRecord $_ -AsSeries }

$seconds = Measure-InTurn { (Measure-Command { $siteFile, $referenceFile | ForEach-Object { Import-WindRecord $_ -AsSeries } }).TotalSeconds },
{ (Measure-Command { $site | ConvertTo-LongTermWind -Reference $reference }).TotalSeconds }
"The long-term correction takes $(Format-Spread $seconds[1]) s, and reading its files $(Format-Spread $seconds[0]) s."
