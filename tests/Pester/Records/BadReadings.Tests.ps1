BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"

    function New-GustRecord([double[]] $Speed, [double[]] $Gust, [double] $Hours = 1) {
        0..($Speed.Count - 1) | ForEach-Object { @{ Time = ([datetime] '2020-01-01').AddHours($Hours * $_); Speed = $Speed[$_]; Gust = $Gust[$_] } } | ConvertTo-WindRecord
    }

    function New-RecordAt([double[]] $Minutes) {
        $Minutes | ForEach-Object { @{ Time = ([datetime] '2020-01-01').AddMinutes($_); Speed = 5 + [math]::Sin($_) } } | ConvertTo-WindRecord
    }
}

Describe 'A suspect gust' {
    It 'is found <Case>' -ForEach @(
        @{ Case = 'far above a light wind'; Speed = 1, 0.6, 1; Gust = 2, 90, 2; Values = 90 }
        @{ Case = 'far above a gale'; Speed = 18, 20, 19; Gust = 27, 90, 28; Values = 90 }
        @{ Case = 'twice running'; Speed = 1, 2, 1, 2; Gust = 2, 80, 81, 3; Values = 80, 81 }
        @{ Case = 'under its mean'; Speed = 10, 22, 8; Gust = 14, 9, 12; Values = 9 }
    ) {
        $findings = New-GustRecord $Speed $Gust | Test-WindRecord | Where-Object Kind -eq SuspectGust

        $findings.Value | Should -Be $Values
    }

    It 'is not found in <Case>' -ForEach @(
        @{ Case = 'a thunderstorm'; Speed = 2, 4, 3; Gust = 4, 33, 5; Hours = 1 }
        @{ Case = 'a thunderstorm on a quiet day'; Speed = 2, 3, 2; Gust = 6, 38, 7; Hours = 24 }
        @{ Case = 'a hurricane'; Speed = 15, 45, 12; Gust = 25, 75, 20; Hours = 1 }
        @{ Case = 'rounding'; Speed = 3, 3.4, 1; Gust = 5, 3, 0; Hours = 1 }
    ) {
        New-GustRecord $Speed $Gust $Hours | Test-WindRecord | Where-Object Kind -eq SuspectGust | Should -BeNullOrEmpty
    }

    It 'is not found in the thunderstorms of station <_>' -ForEach 260, 370, 375 {
        $findings = Import-WindRecord (Get-SharedPath "knmi/$_/*") -AsSeries | Test-WindRecord

        $findings | Where-Object Kind -eq SuspectGust | Should -BeNullOrEmpty
    }

    It 'is cleared by the repair, which keeps the mean' {
        $records = New-GustRecord (1, 0.6, 1, 6) (2, 90, 2, 0)

        $mended = $records | Repair-WindRecord -Remove SuspectGust

        $mended.Speed | Should -Be 1, 0.6, 1, 6
        $mended.Gust | Should -Be 2, $null, 2, $null
    }

    It 'puts a caveat on its own peak only, until it is cleared' {
        $speeds = 0..499 | ForEach-Object { 5 + [math]::Sin($_) }
        $gusts = $speeds | ForEach-Object { 1.5 * $_ }
        $gusts[100], $gusts[400] = 90, 24
        $records = New-GustRecord $speeds $gusts

        $peaks = $records | Get-WindPeak -Gust -Threshold 20
        $mended = $records | Repair-WindRecord -Remove SuspectGust | Get-WindPeak -Gust -Threshold 20

        ($peaks | Where-Object Caveats -match SuspectReadings).Speed | Should -Be 90
        $mended.Speed | Should -Be 24
    }
}

Describe 'A stuck vane' {
    It 'leaves no direction in light winds after the repair' {
        $records = New-Record (0..199 | ForEach-Object { 0.5 + $_ % 7 }) 120

        $summary = $records | Repair-WindRecord -Remove StuckDirection | Measure-WindRecord

        $summary.SampleCount | Should -Be 200
        $summary.PrevailingDirection | Should -BeNullOrEmpty
    }

    It 'costs no direction from when it still moved' {
        $records = New-Record (0..199 | ForEach-Object { 0.5 + $_ % 7 }) (@(120, 30) + @(120) * 198)

        $mended = $records | Repair-WindRecord -Remove StuckDirection

        $mended.Direction | Where-Object { $null -ne $_ } | Should -Be 120, 30
    }
}

Describe 'Uneven steps' {
    It 'finds a change from hours to ten minutes' {
        $records = New-RecordAt (@(0..99 | ForEach-Object { 60 * $_ }) + @(0..199 | ForEach-Object { 6000 + 10 * $_ }))

        $findings = $records | Test-WindRecord

        $findings.Kind | Should -Be StepChange
        $findings.Value, $findings.SampleCount, $findings.Start | Should -Be 10, 200, ([datetime] '2020-01-05 04:00')
    }

    It 'counts the reports between the hours' {
        $records = New-RecordAt (@(0..99 | ForEach-Object { 60 * $_ }) + 617, 1222, 1241 | Sort-Object)

        $findings = $records | Test-WindRecord

        $findings.Kind | Should -Be ExtraReports
        $findings.SampleCount, $findings.Start.Hour, $findings.End.Hour | Should -Be 3, 10, 20
    }
}

Describe 'A thin month' {
    BeforeAll { $records = New-Record (@(5, 7) * 670 + 18) -Hours 6 }

    It 'is left out of the mean of the months, with a caveat' {
        $summary = $records | Measure-WindRecord

        Assert-Near $summary.MeanOfMonthlyMeans 6
        $summary.Caveats | Should -Match ThinMonths
        "$($summary.GetCaveats())" | Should -Match December
    }

    It 'is left out of the seasonal weights, with a caveat' {
        Assert-Near ($records | Measure-WindRecord -Weighting Season).MeanSpeed 6
        ($records | Measure-WindEnergy (Get-SampleTurbine) -Weighting Season).Caveats | Should -Match ThinMonths
    }

    It 'raises no doubt about a result that leaves nothing out' {
        ($records | Measure-WindEnergy (Get-SampleTurbine)).Caveats | Should -Not -Match ThinMonths
        ($records[0..1339] | Measure-WindRecord).Caveats | Should -Not -Match ThinMonths
    }

    It 'concerns only its own season under -Weighting <_>' -ForEach 'Time', 'Season' {
        $seasons = $records | Measure-WindRecord -GroupBy Season -Weighting $_

        ($seasons | Where-Object Caveats -match ThinMonths).Group | Should -Be DJF
    }
}
