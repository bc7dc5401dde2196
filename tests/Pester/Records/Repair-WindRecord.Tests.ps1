BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Repair-WindRecord' {
    It 'sorts, keeps the first of a repeated stamp, and says so' {
        $records = (New-Record 9, 2, 3)[2, 0, 1] + (New-Record 1)
        ($records | Repair-WindRecord).Speed | Should -Be 9, 2, 3
        Get-Warning { $records | Repair-WindRecord } | Should -BeLike '*removed 1 record with a repeated time*'
    }

    It 'removes only the chosen findings' {
        $records = New-Record 5, 6, 5, 60, 4, 5, 6, 5
        ($records | Repair-WindRecord).Count | Should -Be 8
        ($records | Repair-WindRecord -Remove Spike).Speed | Should -Be 5, 6, 5, 4, 5, 6, 5
        Assert-Error { $records | Repair-WindRecord -Remove Gap } InvalidArgument
    }

    It 'averages directions as vectors, and drops thin periods' {
        $hour = New-Record 4, 4, 6, 6, 8, 8, 9, 9 350, 10 -Hours (1 / 6) -With @{ SpeedDeviation = 0 } | Repair-WindRecord -Average 1h
        $hour.Time, $hour.Speed, $hour.Direction | Should -Be ([datetime] '2020-01-01'), 6, 0
        Assert-Near $hour.SpeedDeviation ([math]::Sqrt(8 / 3))
    }

    It 'does not take a bare number for a time span' { { New-Record 1, 2 | Repair-WindRecord -Average 10 } | Should -Throw -ErrorId 'ParameterArgumentTransformationError,*' }

    It 'gives a series for a series' { Get-SampleStation | Repair-WindRecord -Average 1d | Should -BeOfType ([WindStats.WindSeries]) }
}
