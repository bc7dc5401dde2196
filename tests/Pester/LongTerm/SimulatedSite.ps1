# Dot-sourced in a BeforeAll: a reference, and a site whose relation to it is known.

. "$PSScriptRoot/../Setup.ps1"

$reference = Get-SampleStation
$year = $reference | Select-WindRecord -During 2012
$truth = 1.2 * ($reference | Measure-WindRecord).MeanSpeed

# A fifth windier than the reference, and turned by ten degrees.
function New-Site([double[]] $Minutes = 0, $Rows = $year.Records) {
    $Rows | ForEach-Object { foreach ($minute in $Minutes) { @{ Time = $_.Time.AddMinutes($minute); Speed = 1.2 * $_.Speed; Direction = ($_.Direction + 10) % 360 } } }
}

$site = New-Site | ConvertTo-WindRecord
