<#
.SYNOPSIS
Makes the simulated files in examples/data: fourteen years at a coastal station, a year on a mast, its reference, and a turbine.
None of them is a measurement or a real product.
#>
[CmdletBinding(PositionalBinding = $false)]
param([string] $Folder = "$PSScriptRoot/data", [int] $Years = 14)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../WindStats.psd1"
$null = New-Item -ItemType Directory -Force $Folder
$start = [datetime]::new(2011, 1, 1)
$hours = ($start.AddYears($Years) - $start).TotalHours
$random = [System.Random]::new(1)

# South-westerlies off the sea, a north-westerly behind the fronts, and a light breeze off the land.
$climate = New-WindVectorModel -Offset 5.5, 5, 2.4 -PrevailingDirection 230, 295, 80 -Sigma 3.4, 3.2, 1.7 -CrossSigma 2.7, 2.2, 1.6 -Weight 5, 2, 3
$coast = $climate | New-WindSample -Count $hours -Start $start -Autocorrelation 0.95 -Seed 3 | ForEach-Object {
    # Winters are windier, and so are afternoons. The cup stalls under 0.5 m/s, and the station was down for some weeks of 2015.
    $speed = $_.Speed * (1 + 0.16 * [math]::Cos(2 * [math]::PI * ($_.Time.DayOfYear - 15) / 365)) * (1 + 0.07 * [math]::Cos(2 * [math]::PI * ($_.Time.Hour - 14) / 24))
    if ($_.Time.Year -ne 2015 -or $_.Time.DayOfYear -notin 130..165) {
        @{
            Time      = $_.Time
            Speed     = $speed -lt 0.5 ? 0 : [math]::Round($speed, 1)
            Direction = 10 * [math]::Round($_.Direction / 10)
            Gust      = [math]::Round(0.6 + $speed * (1.3 + 0.2 * $random.NextDouble()))
        }
    }
}
$coast | ConvertTo-WindRecord -Station 'Simulated Coast' -Height 10 | Export-WindRecord "$Folder/simulated-coast.csv.gz"

& "$PSScriptRoot/New-SampleMast.ps1" -Wind ($climate | New-WindSample -Count 8761 -Start $start -Autocorrelation 0.95 -Seed 5) -Path "$Folder/simulated-mast.csv.gz"

# The mast's reference sees the same weather, through local noise and a turn of ten degrees. The mast's year is a windy one.
$random = [System.Random]::new(2)
$windiness = 1, 0.95, 0.99, 0.92, 1.01, 0.96, 0.91, 0.98, 0.94, 1.02, 0.93
$reference = $climate | New-WindSample -Count ($start.AddYears(11) - $start).TotalHours -Start $start -Autocorrelation 0.95 -Seed 5 | ForEach-Object {
    $speed = 0.8 * $windiness[$_.Time.Year - $start.Year] * $_.Speed + 3 * ($random.NextDouble() - $random.NextDouble()) * [math]::Min(1.0, $_.Speed / 4)
    @{ Time = $_.Time; Speed = [math]::Max(0.0, [math]::Round($speed, 1)); Direction = (10 * [math]::Round($_.Direction / 10) + 350) % 360 }
}
$reference | ConvertTo-WindRecord -Station 'Simulated Airport' -Height 10 | Export-WindRecord "$Folder/simulated-reference.csv.gz"

# A 3 MW rotor of 120 m with a power coefficient of 0.44.
3..25 | ForEach-Object {
    [pscustomobject] @{ 'Wind speed (m/s)' = $_; 'Power (kW)' = [int] [math]::Min(3000, 0.5 * 1.225 * [math]::PI * 60 * 60 * 0.44 * [math]::Pow($_, 3) / 1000) }
} | Export-Csv "$Folder/simulated-turbine.csv" -UseQuotes AsNeeded
