<#
.SYNOPSIS
Writes the simulated mast as a logger would: ten-minute rows, two cups and a vane at each of three heights, with shadow and ice.
New-SampleStation.ps1 calls it.
#>
[CmdletBinding(PositionalBinding = $false)]
param(
    # Hourly records of the weather.
    [Parameter(Mandatory)] [object[]] $Wind,
    [Parameter(Mandatory)] [string] $Path
)

$ErrorActionPreference = 'Stop'
$random = [System.Random]::new(3)
$heights = 80, 60, 40

# Each cup is in the tower's wake when the wind comes from opposite its boom.
$wakeOfBoom = [ordered] @{ N = 180; S = 0 }

# Ice stops one top cup and its vane in January, and both top cups in February.
$iceOnNorthCup = [datetime] '2011-01-17 03:00', [datetime] '2011-01-18 09:00'
$iceOnTop = [datetime] '2011-02-06 22:00', [datetime] '2011-02-07 10:00'

$names = @('Timestamp') + $(foreach ($height in $heights) { "Spd${height}mN", "Spd${height}mNStd", "Spd${height}mS", "Spd${height}mSStd", "Dir${height}m" }) + 'T2m', 'P2m'
$lines = [System.Collections.Generic.List[string]] @(
    'TOA5,Simulated Mast,simulated: no measurement'
    $names -join ','
    'TS,' + 'm/s,m/s,m/s,m/s,Deg,' * $heights.Count + 'C,hPa'
    ',' + 'Avg,Std,Avg,Std,WVc,' * $heights.Count + 'Avg,Avg'
)

$frozenAt = $null
for ($step = 0; $step -lt 6 * ($Wind.Count - 1); $step++) {
    $hour = [math]::Floor($step / 6)
    $before, $after = $Wind[$hour], $Wind[$hour + 1]
    $part = $step % 6 / 6
    $time = $before.Time.AddMinutes(10 * ($step % 6 + 1))
    $weather = (1 - $part) * $before.Speed + $part * $after.Speed
    $weather *= 1 + 0.12 * ($random.NextDouble() - $random.NextDouble())
    $turn = ($after.Direction - $before.Direction + 540) % 360 - 180
    $direction = $before.Direction + $part * $turn + 8 * ($random.NextDouble() - $random.NextDouble())
    $gustiness = 1 + 0.4 * ($random.NextDouble() - $random.NextDouble())

    # There is more shear at night, when the air is stable.
    $exponent = 0.16 + 0.05 * [math]::Cos(2 * [math]::PI * ($time.Hour - 2) / 24)
    $isTopIced = $time -ge $iceOnTop[0] -and $time -le $iceOnTop[1]
    $isNorthIced = $isTopIced -or ($time -ge $iceOnNorthCup[0] -and $time -le $iceOnNorthCup[1])

    $cells = foreach ($height in $heights) {
        $speed = 1.2 * $weather * [math]::Pow($height / 60, $exponent)
        foreach ($boom in $wakeOfBoom.Keys) {
            if ($height -eq 80 -and ($boom -eq 'N' ? $isNorthIced : $isTopIced)) { 0, 0; continue }
            $offWake = ($direction - $wakeOfBoom[$boom] + 900) % 360 - 180
            $wake = [math]::Exp(-[math]::Pow($offWake / 14, 2))
            [math]::Round($speed * (1 - 0.25 * $wake), 2)
            [math]::Round((0.35 + 0.1 * $speed) * $gustiness * (1 + 0.5 * $wake), 1)
        }

        # The wind veers a little with height.
        $vane = ([math]::Round($direction + ($height - 60) / 10) + 720) % 360
        if ($height -eq 80 -and -not $isNorthIced) { $frozenAt = $vane }
        $height -eq 80 ? $frozenAt : $vane
    }
    $temperature = 9 - 8 * [math]::Cos(2 * [math]::PI * ($time.DayOfYear - 20) / 365) - ($isNorthIced ? 4 : 0)
    $lines.Add("$($time.ToString('s').Replace('T', ' ')),$($cells.ForEach({ "$_" }) -join ','),$([math]::Round($temperature)),985")
}

$file = [System.IO.File]::Create($ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Path))
$writer = [System.IO.StreamWriter]::new([System.IO.Compression.GZipStream]::new($file, [System.IO.Compression.CompressionLevel]::SmallestSize))
try { $writer.Write(($lines -join "`n") + "`n") } finally { $writer.Dispose() }
