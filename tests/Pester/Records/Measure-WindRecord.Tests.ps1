BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Measure-WindRecord' {
    It 'summarises a small record' {
        $summary = (New-Record 0, 2, 4 90 -Start '2020-01-31 21:00') + (New-Record 10 90 -Start '2020-02-01 01:00') | Measure-WindRecord
        Assert-Like $summary @{ SampleCount = 4; Coverage = 0.8; MeanSpeed = 4; MeanOfMonthlyMeans = 6; MaximumSpeed = 10; CalmFraction = 0.25; Resolution = 2; PrevailingDirection = 90 }
        $summary.Interval, $summary.TurbulenceIntensity | Should -Be ([timespan] '01:00'), $null
    }

    It 'gives the turbulence intensity, overall and at 15 m/s' {
        Assert-Like (New-Record 1, 5, 15 -With @{ SpeedDeviation = 1.5 } | Measure-WindRecord) @{ TurbulenceIntensity = 0.2; TurbulenceIntensity15 = 0.1 }
    }

    It 'gives null for what is unknown' {
        $summary = 0, 0 | Measure-WindRecord
        $summary.Start, $summary.Coverage, $summary.PrevailingDirection, $summary.MeanSpeed | Should -Be $null, $null, $null, 0
    }

    It 'keeps the 28 stations of asos apart' { (Import-Shared asos | Measure-WindRecord).Count | Should -Be 28 }
}
