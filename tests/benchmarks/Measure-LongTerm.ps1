# A ten-minute year against 30 hourly years, beside the time to read the two. Each figure is the median of nine calls.
param([string] $Folder = [System.IO.Path]::GetTempPath())

$ProgressPreference = $WarningPreference = 'SilentlyContinue'
Import-Module "$PSScriptRoot/../../WindStats.psd1"

function Measure-Median([scriptblock] $Work) {
    $null = 1..3 | ForEach-Object $Work
    (1..9 | ForEach-Object { (Measure-Command $Work).TotalSeconds } | Sort-Object)[4]
}

$climate = New-WindVectorModel -Offset 3 -Sigma 4
$siteFile, $referenceFile = "$Folder/site.csv", "$Folder/reference.csv"
$climate | New-WindSample 52560 -Start 2020-01-01 -Interval 10min -Autocorrelation 0.98 -AsSeries | Export-WindRecord $siteFile
$climate | New-WindSample 262980 -Start 1995-01-01 -Autocorrelation 0.92 -AsSeries | Export-WindRecord $referenceFile
$site, $reference = $siteFile, $referenceFile | ForEach-Object { Import-WindRecord $_ -AsSeries }

$reading = Measure-Median { $siteFile, $referenceFile | ForEach-Object { Import-WindRecord $_ -AsSeries } }
$correcting = Measure-Median { $site | ConvertTo-LongTermWind -Reference $reference }
Remove-Item -LiteralPath $siteFile, $referenceFile
'The long-term correction takes {0:0.000} s and reading its files {1:0.000} s, a ratio of {2:0.0}.' -f $correcting, $reading, ($correcting / $reading)
