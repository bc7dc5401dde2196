BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"

    function Get-Cups([string] $Folder) {
        $path = Get-SharedPath "$Folder/*"
        $cups[$Folder] ??= Import-WindRecord $path -AllSensors -AsSeries
        $cups[$Folder]
    }

    function Get-Findings { $cups.Findings ??= Get-Cups mast-paired | Test-WindRecord; $cups.Findings }

    # The two cups of a height, at the times that both have.
    function Get-Pair([string] $Folder, [double] $Height, [hashtable] $Period) {
        $a, $b = Get-Cups $Folder | Where-Object Height -EQ $Height | Select-WindRecord @Period
        $shared = [System.Collections.Generic.HashSet[datetime]] [datetime[]] $a.Records.Time
        $shared.IntersectWith([datetime[]] $b.Records.Time)
        $a.Records.Where({ $shared.Contains($_.Time) }) + $b.Records.Where({ $shared.Contains($_.Time) })
    }

    $cups = @{}
}

Describe 'Tower shadow of <Name>' -ForEach @(
    80, 60, 40 | ForEach-Object { @{ Name = "brightwind $_ m"; Folder = 'toa5'; Height = $_; Period = @{} } }

    # The expected sectors take in weeks with a dead vane, whose records fill one bin and hide the wake there.
    # Without August 2001 and 26 July to 15 August 2002, pandas gives the figures that stand here; the 0.1329 is the expected one.
    @{ Name = 'Mt Tom 37 m, 2001'; Folder = 'mast-paired'; Height = 37; Period = @{ During = '2001' }; StartOfA = 5; Deficits = 0.1101, 0.1816; Merged = 5.8859 }
    @{ Name = 'Mt Tom 24 m, 2001'; Folder = 'mast-paired'; Height = 24; Period = @{ During = '2001' } }
    @{ Name = 'Mt Tom 37 m, from 2002-01-19'; Folder = 'mast-paired'; Height = 37; Period = @{ From = '2002-01-19' }; Deficits = 0.1237, 0.1803; Merged = 5.9920 }
    @{ Name = 'Mt Tom 24 m, from 2002-01-19'; Folder = 'mast-paired'; Height = 24; Period = @{ From = '2002-01-19' }; StartOfA = 105; Deficits = 0.1638, 0.1329; Merged = 5.1044 }
) {
    It 'has the expected sectors, depths and means' {
        $expected = (Get-Expected mast Shadow)[$Name]
        $pair = Get-Pair $Folder $Height $Period
        $sectors = @($expected.sectors)
        $sectors[0].start = $StartOfA ?? $sectors[0].start
        $depths = $Deficits ?? @($sectors.deficit)

        $shadows = @($pair | Test-WindRecord | Where-Object Kind -EQ TowerShadow)
        $means = @($pair; $pair | Merge-WindSensor), ($pair | Repair-WindRecord -Remove TowerShadow | Merge-WindSensor) |
            ForEach-Object { $_ | Measure-WindRecord -Weighting Rows | Sort-Object { $null -eq $_.Sensor }, Sensor } | ForEach-Object MeanSpeed

        $shadows.FromDirection | Should -Be $sectors.start
        $shadows.ToDirection | Should -Be $sectors.end
        0..($sectors.Count - 1) | ForEach-Object { Assert-Near $shadows[$_].Value $depths[$_] -Absolute 1e-4 }
        0..2 | ForEach-Object { Assert-Near $means[$_] $expected.'means A, B, plain average, merged'[$_] -Absolute 5e-5 }
        Assert-Near $means[3] ($Merged ?? $expected.'means A, B, plain average, merged'[3]) -Absolute 1e-4
        if ($Folder -eq 'toa5') { $shadows.WitnessCount | Should -Be $sectors.records }
    }
}

Describe 'The whole record of Mt Tom' {
    It 'shows each shadow on both sides of the change, which it dates' {
        $shadows = Get-Findings | Where-Object Kind -EQ TowerShadow

        $before, $after = $shadows.Where({ $_.Start.Year -eq 2001 }, 'Split')
        $before | ForEach-Object { "$($_.FromDirection)-$($_.ToDirection)" } | Should -Be '345-25', '305-335', '5-35', '315-355'
        $after | ForEach-Object { "$($_.FromDirection)-$($_.ToDirection)" } | Should -Be '105-135', '45-85', '105-135', '65-95'
        $after.Start | Should -BeGreaterThan ([datetime] '2001-12-24')
        $after.Start | Should -BeLessOrEqual ([datetime] '2002-01-19')
    }

    It 'has the cold stalls of the cup at <_> m' -ForEach 37, 24 {
        $expected = (Get-Expected mast Icing)["Mt Tom $_ m A"]
        $own = Get-Findings | Where-Object Sensor -Like "*$_ m A*" | Where-Object Evidence -In Witnessed, Alone
        $ice, $stalls = $own.Where({ $_.Kind -eq 'Icing' }, 'Split')

        $long = $ice | Where-Object SampleCount -GE 12

        $long.Start | Should -Be @($expected.cold.'alone 2h, cold' | ForEach-Object { [datetime] $_[0] })
        $long.SampleCount | Should -Be @($expected.cold.'alone 2h, cold' | ForEach-Object { $_[1] })
        ($ice | Measure-Object WitnessCount -Sum).Sum | Should -Be $expected.events_records.'witnessed 30min, cold'[1]
        [int] ($stalls | Measure-Object WitnessCount -Sum).Sum | Should -Be ($expected.events_records.'witnessed 30min, no temperature' ?? 0, 0)[1]
    }

    It 'has the frozen vane at 37 m' {
        $expected = (Get-Expected mast Icing)['Mt Tom vane 37 m from June 2001'].cold

        $frozen = Get-Findings | Where-Object { $_.Kind -eq 'Icing' -and $_.Evidence -eq 'FrozenVane' -and $_.Height -eq 37 -and $_.Start.Year -gt 2000 }

        # On 18 March cup A misses one record, and cup B shows that the breeze went on.
        $frozen.Start | Should -Be @($expected | ForEach-Object { [datetime] $_[0] })
        $frozen.SampleCount | Should -Be @($expected | ForEach-Object { $_[1] + [int] (([datetime] $_[0]).Date -eq '2002-03-18') })
    }

    It 'has no drift, and vanes that agree' {
        Get-Findings | Where-Object Kind -In CupDrift, CupOffset, VaneOffset | Should -BeNullOrEmpty
    }
}

Describe 'A real mast with one cup at each height' {
    It 'shows no shadow, drift or turned vane' {
        $kinds = (Get-Cups mast-10min | Test-WindRecord).Kind

        $kinds | Should -Not -BeNullOrEmpty
        $kinds | Where-Object { $_ -in 'TowerShadow', 'CupDrift', 'CupOffset', 'VaneOffset' } | Should -BeNullOrEmpty
    }
}
