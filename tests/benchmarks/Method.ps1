# The one method of every comparison. A side is a name, and a script that makes one run and gives its seconds.
# The sides take turns for five runs each, after one each that warms the disk's cache and is not counted.
# The figure is the median of a side's runs, and the spread their least and greatest.

function Get-Median([double[]] $Values) { ($Values | Sort-Object)[[math]::Floor($Values.Count / 2)] }

function Format-Spread([double[]] $Seconds) {
    $range = $Seconds | Measure-Object -Minimum -Maximum
    '{0:0.000} ({1:0.000}-{2:0.000})' -f (Get-Median $Seconds), $range.Minimum, $range.Maximum
}

# The seconds of each side's runs. A side that is not installed gives none.
function Measure-InTurn([scriptblock[]] $Sides, [int] $Runs = 5) {
    $seconds = @($Sides | ForEach-Object { , [System.Collections.Generic.List[double]]::new() })
    foreach ($run in 0..$Runs) {
        for ($side = 0; $side -lt $Sides.Count; $side++) {
            $time = & $Sides[$side]
            if ($run -gt 0 -and $time) { $seconds[$side].Add($time) }
        }
    }
    , $seconds
}

# A row for each peer. The target, in times faster, is that against the first.
function Compare-Side([string] $Work, [hashtable] $Ours, [hashtable[]] $Peers, [Nullable[double]] $Target) {
    $seconds = Measure-InTurn (@($Ours.Run) + $Peers.Run)
    for ($i = 0; $i -lt $Peers.Count; $i++) {
        $theirs = $seconds[$i + 1]
        $ratio = $theirs.Count ? (Get-Median $theirs) / (Get-Median $seconds[0]) : $null
        [pscustomobject] @{
            Work        = $Work
            WindStats   = Format-Spread $seconds[0]
            Peer        = $Peers[$i].Name
            Seconds     = $ratio ? (Format-Spread $theirs) : 'not installed'
            TimesFaster = '{0:0.00}' -f $ratio
            Target      = $ratio -and $Target -and $i -eq 0 ? '{0:0.##} {1}' -f $Target, ($ratio -ge $Target ? 'met' : 'MISSED') : ''
        }
    }
}
