BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Test-WindRecord' {
    It 'finds <Kind> in <Folder>' -ForEach @(
        @{ Folder = 'mast-10min'; Kind = 'SensorFloor'; Words = '*-CalmThreshold 0.37.' }
        @{ Folder = 'isd'; Kind = 'Duplicate'; Words = '*Repair-WindRecord*' }
        @{ Folder = 'bering-buoy'; Kind = 'Gap'; Words = 'No records for*' }
        @{ Folder = 'nrg'; Kind = 'StuckSpeed'; Words = '*0.139*' }
    ) {
        @(Import-Shared $Folder | Test-WindRecord | Where-Object Kind -eq $Kind)[0].Advice | Should -BeLike $Words
    }

    It 'does not take the whole numbers of schiphol for a stuck sensor' { Import-Shared schiphol | Test-WindRecord | Should -BeNullOrEmpty }

    It 'passes a clean record' { New-WindVectorModel -Offset 2 -Sigma 4 | New-WindSample -Autocorrelation 0.92 | Test-WindRecord -Quiet | Should -BeTrue }

    It 'counts gaps, repeats and reversals' {
        $findings = (New-Record (1..10))[0, 1, 2, 6, 5, 7, 7, 8, 9] | Test-WindRecord
        $findings | ForEach-Object { "$($_.Kind) $($_.SampleCount) $($_.Start.Hour)" } | Should -Be 'Gap 2 3', 'Duplicate 1 7', 'Unordered 1 5'
    }
}

Describe 'The advice on a gap' {
    It 'says <Words>' -ForEach @{ Hours = 24; Words = '1 day.' }, @{ Hours = 36; Words = '1.5 days.' } {
        $speeds = 1..48 | ForEach-Object { 3 + $_ % 7 }
        $records = (New-Record $speeds) + (New-Record $speeds -Start ([datetime] '2020-01-03').AddHours($Hours))

        $gap = $records | Test-WindRecord | Where-Object Kind -EQ Gap

        $gap.Advice | Should -BeLike "No records for $Words*"
    }
}

Describe 'A selection of strong winds' {
    It 'is not taken for a record in knots' {
        $strong = New-WeibullModel 2 8 | New-WindSample 8760 -Interval 1h -AsSeries | Select-WindRecord -MinimumSpeed 12

        ($strong | Test-WindRecord).Kind | Should -Not -Contain SuspectUnit
    }
}
