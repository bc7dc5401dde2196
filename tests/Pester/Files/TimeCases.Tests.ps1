BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Times in files' {
    It 'reads <Name> without a warning' -ForEach @(
        @{ Name = 'pm-narrow-space'; Times = '2020-01-13 03:00', '2020-01-13 15:00' }
        @{ Name = 'zone-names'; Times = '2021-10-30 23:00', '2021-10-31 00:00', '2021-10-31 01:00', '2021-10-31 02:00' }
        @{ Name = 'hour-with-zone'; Times = '2013-01-13 01:00', '2013-01-13 02:00', '2013-01-13 03:00' }
        @{ Name = 'unix-before-1973'; Times = '1940-01-01 00:00', '1940-01-01 01:00' }
    ) {
        $path = "$root/tests/fixtures/cases/$Name.csv"

        $records = Import-WindRecord -LiteralPath $path -WarningVariable warnings

        $records.Time | Should -Be ([datetime[]] $Times)
        $warnings | Should -BeNullOrEmpty
    }

    It 'averages a stamp that is microseconds early with the next hour' {
        $records = Import-WindRecord -LiteralPath "$root/tests/fixtures/cases/stamp-jitter.csv"

        $hours = $records | Repair-WindRecord -Average '01:00:00'

        $hours.Speed | Should -Be 1, 9
    }

    It 'finds the hour of a real file beside its date' {
        $path = Get-SharedPath 'found/arpae/*'

        $records = Import-WindRecord $path

        $records[0].Time, $records[-1].Time | Should -Be ([datetime] '2013-01-01 01:00'), ([datetime] '2013-12-31 23:00')
    }
}
