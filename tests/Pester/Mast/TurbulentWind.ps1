# Winds whose turbulence, shear and extremes are known.

# Ten-minute records at 10 m/s, or at the speeds given, with these deviations.
function New-DeviationRecord([object[]] $Deviation, [double[]] $Speed = 10, [double] $Minutes = 10, [datetime] $Start = '2020-01-01') {
    0..($Deviation.Count - 1) | ForEach-Object {
        @{ Time = $Start.AddMinutes($Minutes * $_); Speed = $Speed[$_ % $Speed.Count]; SpeedDeviation = $Deviation[$_] }
    } | ConvertTo-WindRecord -Station Known -Height 50
}

# A file of independent Rayleigh speeds at 80 m. Its deviations are normal, with their 90% quantile on the design curve of Iref.
function New-TurbulentFile([double] $Mean, [double] $Iref = 0.13, [int] $Days = 366, [int] $Minutes = 10, [scriptblock] $Storm) {
    $random, $start, $spread, $scale = [random]::new(1), [datetime] '2000-01-01', 0.15, ($Mean * 2 / [math]::Sqrt([math]::PI))
    $lines = for ($row = 0; $row -lt $Days * 1440 / $Minutes; $row++) {
        $time = $start.AddMinutes($Minutes * $row)
        $speed = $scale * [math]::Sqrt(-[math]::Log(1 - $random.NextDouble()))
        if ($Storm -and $time.DayOfYear -eq 40 -and $time.Hour -eq 0) { $speed = & $Storm ($time.Year - 2000) }
        $normal = [math]::Sqrt(-2 * [math]::Log(1 - $random.NextDouble())) * [math]::Cos(2 * [math]::PI * $random.NextDouble())
        $deviation = $Iref * (0.75 * $speed + 5.6) + $spread * ($normal - 1.28)
        "$($time.ToString('s')),$([math]::Round($speed, 2)),$([math]::Round([math]::Max(0.01, $deviation), 3)),80,Known"
    }
    New-File "$(New-Guid).csv" (@('Time,Speed (m/s),SpeedDeviation (m/s),Height (m),Station') + $lines)
}

function New-TurbulentWind { Import-WindRecord (New-TurbulentFile @args) -AsSeries }

# The highest cup of a real mast, by its key in mast.json.
function Import-RealCup($Key) {
    $folder, $column = $Key -like 'bReeze*' ? ('mast-10min', 'v1_40m_avg') : ('mast-paired', 'Speed 37 m A (m/s)')
    Import-WindRecord (Get-SharedPath "$folder/*") -SpeedColumn $column -Unit m/s -AsSeries
}
