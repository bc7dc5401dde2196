BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"

    function New-Cup([string] $Sensor, [object[]] $Speed, [double] $Height = 80, [double] $Hours = 1 / 6, [hashtable] $With = @{}) {
        New-Record $Speed 270 -Hours $Hours -With (@{ Sensor = $Sensor; Height = $Height } + $With)
    }

    $sample = Import-WindRecord -LiteralPath "$root/examples/data/simulated-mast.csv.gz" -AllSensors -AsSeries
}

Describe 'Merge-WindSensor' {
    It 'averages the cups that have a record, and says how much came from each' {
        $cups = (New-Cup A 4, 6, $null, 8 -With @{ SpeedDeviation = 1; Gust = 10 }) + (New-Cup B 6, $null, $null, 10 -With @{ SpeedDeviation = 2; Gust = 12 })

        $merged = $cups | Merge-WindSensor

        $merged.Records.Speed | Should -Be 5, 6, 9
        $merged.Records.SpeedDeviation | Should -Be 1.5, 1, 1.5
        $merged.Records.Gust | Should -Be 11, 10, 11
        $merged.Sensor | Should -BeNullOrEmpty
        Assert-Like $merged.GetSensors()[0] @{ SampleCount = 3; AloneCount = 1; Share = 2 / 3; Recovery = 3 / 4 }
        Assert-Like $merged.GetSensors()[1] @{ SampleCount = 2; AloneCount = 0; Share = 1 / 3; Recovery = 2 / 4 }
        $merged | Out-String | Should -Match '67% from A, 33% from B'
    }

    It 'gives one series a height, and takes heights within 1% as one' {
        $merged = (New-Cup A 4, 4 50) + (New-Cup B 6, 6 50.2) + (New-Cup C 7, 7 60) | Merge-WindSensor

        $merged.Height | Should -Be 50.1, 60
        $merged.Records.Speed | Should -Be 5, 5, 7, 7
    }

    It 'reads every cup of a path' { (Merge-WindSensor "$root/examples/data/simulated-mast.csv.gz").GetSensors() | Should -HaveCount 6 }

    It 'changes nothing a second time' {
        $once = $sample | Merge-WindSensor

        ($once | Merge-WindSensor).GetSensors() | Should -Be $once.GetSensors()
    }

    It 'refuses cups without times' {
        Assert-Error { @{ Speed = 4; Sensor = 'A' }, @{ Speed = 5; Sensor = 'B' } | Merge-WindSensor } NoTimestamps
    }

    It 'refuses cups of different steps' {
        Assert-Error { (New-Cup A (1..30)) + (New-Cup B (1..12) -Hours 1) | Merge-WindSensor } InvalidArgument '*-Average*'
    }

    It 'tells of repeated stamps' {
        Get-Warning { (New-Cup A 4, 5) + (New-Cup A 4) + (New-Cup B 4, 5) | Merge-WindSensor } | Should -BeLike 'A: *1 record with a repeated*'
    }
}

Describe 'The sample mast' {
    BeforeAll {
        $repaired = $sample | Repair-WindRecord -Remove TowerShadow, Icing
        $merged = $repaired | Merge-WindSensor
    }

    It 'shows the shadows and the ice that were planted, and nothing else' {
        $findings = $sample | Test-WindRecord

        $shadows, $others = $findings.Where({ $_.Kind -eq 'TowerShadow' }, 'Split')
        $shadows.Sensor | Should -Be $sample.Sensor

        # A wake is 5% deep at 18° from its centre, so the bin at 20° can fall either way.
        foreach ($shadow in $shadows) {
            $centre = $shadow.Sensor -like '*N' ? 180 : 360
            $centre - $shadow.FromDirection | Should -BeIn 15, 25
            $shadow.ToDirection - $centre % 360 | Should -BeIn 15, 25
        }
        $others.Height | Select-Object -Unique | Should -Be 80
        $others | Where-Object Kind -EQ Icing | ForEach-Object { '{0} {1:MM-dd} {2}' -f $_.Sensor, $_.Start, $_.Evidence } | Sort-Object -Unique |
            Should -Be 'Spd80mN 01-17 FrozenVane', 'Spd80mN 01-17 Witnessed', 'Spd80mN 02-06 Witnessed', 'Spd80mS 02-06 Witnessed'
    }

    It 'has its true mean once it is repaired and merged' {
        $climate = New-WindVectorModel -Offset 5.5, 5, 2.4 -PrevailingDirection 230, 295, 80 -Sigma 3.4, 3.2, 1.7 -CrossSigma 2.7, 2.2, 1.6 -Weight 5, 2, 3
        $weather = $climate | New-WindSample -Count 8760 -Autocorrelation 0.95 -Seed 5 -AsSeries | Measure-WindRecord

        $summaries = $merged | Measure-WindRecord

        $summaries | ForEach-Object { Assert-Near $_.MeanSpeed (1.2 * $weather.MeanSpeed * [math]::Pow($_.Height / 60, 0.16)) 0.005 }
        $summaries.Caveats | Should -Be $null, $null, $null
    }

    It 'has no shadow or ice left, and remembers their removal' {
        $repaired | Test-WindRecord | Where-Object Kind -In TowerShadow, Icing | Should -BeNullOrEmpty
        $merged[-1].GetRepairs() | Should -Contain "The repair of 'Spd80mS' removed 73 records from an iced cup."
    }

    It 'is doubted where it is merged unrepaired' {
        ($sample | Merge-WindSensor | Measure-WindRecord).Caveats | Should -Be TowerShadow, TowerShadow, 'TowerShadow,StalledCup'
    }

    It 'is doubted where a cup lacks its shadowed sector, also after an export' {
        $repaired | Where-Object Height -EQ 60 | Export-WindRecord "$TestDrive/repaired.csv"
        $back = Import-WindRecord "$TestDrive/repaired.csv" -AsSeries

        ($back | Get-WeibullFit).Caveats | Should -Be MissingSector, MissingSector
        ($back[0] | Merge-WindSensor | Get-WeibullFit).Caveats | Should -Be MissingSector
        ($back | Merge-WindSensor | Get-WeibullFit).Caveats | Should -BeNullOrEmpty
    }

    It 'keeps its cups through Export-Clixml' {
        $merged[0] | Select-WindRecord -To 2011-01-02 | Export-Clixml "$TestDrive/merged.xml"

        (Import-Clixml "$TestDrive/merged.xml").GetSensors() | Should -Be $merged[0].GetSensors()
    }
}

Describe 'Repair-WindRecord on a mast' {
    It 'says that <Kind> cannot be found in one hourly series' -ForEach ('TowerShadow', 'Icing', 'Stall', 'CupDrift', 'VaneOffset' | ForEach-Object { @{ Kind = $_ } }) {
        Get-Warning { New-Record (1..9) 270 | Repair-WindRecord -Remove $Kind } | Should -BeLike "-Remove $Kind changes nothing, because it needs *"
    }

    It 'says that ice needs a temperature' {
        Get-Warning { (New-Cup A (1..9)) + (New-Cup B (1..9)) | Repair-WindRecord -Remove Icing } | Should -BeLike '*without a temperature*Stall*'
    }

    It 'does not hold two unnamed files against each other' {
        New-Record (@(0) * 6) 270 -Hours (1 / 6) -With @{ Height = 12 } | Export-WindRecord "$TestDrive/valley.csv"
        New-Record (4..9) 270 -Hours (1 / 6) -With @{ Height = 10 } | Export-WindRecord "$TestDrive/hill.csv"
        $paths = "$TestDrive/valley.csv", "$TestDrive/hill.csv"

        Import-WindRecord $paths | Repair-WindRecord -Remove Stall | Should -HaveCount 12
        Import-WindRecord $paths -Station One | Repair-WindRecord -Remove Stall | Should -HaveCount 6
    }

    It 'calibrates speeds, gusts, deviations and directions, and leaves a calm calm' {
        $records = New-Record 10, 0 355 -With @{ Gust = 15; SpeedDeviation = 2 } | Repair-WindRecord -Slope 1.1 -Offset 0.2 -DirectionOffset 10

        Assert-Like $records[0] @{ Speed = 11.2; Gust = 16.7; SpeedDeviation = 2.2; Direction = 5 }
        $records[1].Speed | Should -Be 0
    }

    It 'says where an offset makes a calm' {
        Get-Warning { New-Record 0.2, 5 | Repair-WindRecord -Offset -0.3 } | Should -BeLike '*set 1 record to calm*'
    }

    It 'refuses a slope that makes impossible speeds' { Assert-Error { New-Record 10, 5 | Repair-WindRecord -Slope 21 } InvalidArgument '*logger*' }
}

Describe 'Cups in two files that name no station' {
    It 'are not merged with each other' {
        $north = New-File north.csv 'Time,Speed 40 m A (m/s),Speed 40 m B (m/s)', '2020-01-01 00:00,4,6', '2020-01-01 00:10,4,6'
        $south = New-File south.csv 'Time,Speed 40 m C (m/s),Speed 40 m D (m/s)', '2020-01-01 00:00,8,10', '2020-01-01 00:10,8,10'

        $merged = Import-WindRecord $north, $south -AllSensors -AsSeries | Merge-WindSensor

        $merged | ForEach-Object { $_.Records[0].Speed } | Should -Be 5, 9
    }
}
