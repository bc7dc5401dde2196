BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Get-WindPeak' {
    It 'finds the expected years and storms of <_>' -ForEach 'schiphol', 'bering-buoy' {
        $PSDefaultParameterValues = Get-ExpectedWeighting $_
        $expected, $wind = (Get-Expected stations $_).Extremes, (Import-Shared $_)
        ($wind | Get-WindPeak).Year | Should -Be $expected.Years
        $storms = $wind | Get-WindPeak -Threshold $expected.StormThreshold
        $storms.Count | Should -Be $expected.StormCount
        Assert-Near $storms[0].ObservedYears $expected.ObservedYears
    }

    It 'gives a peak at 03:00 on 1 January to the new year' {
        $peaks = New-Record 9, 5, 5, 5, 5, 30, 5 200 -Start '2019-12-31 22:00' | Get-WindPeak -MinimumCoverage 0
        $peaks | ForEach-Object { "$($_.Year) $($_.Speed) $($_.Time.Hour) $($_.Direction)" } | Should -Be '2019 9 22 200', '2020 30 3 200'
    }

    It 'neither zeroes nor fills a missing year, and names it' {
        $wind = (Get-SampleStation | Select-WindRecord -To '2012-12-31 23:00'), (Get-SampleStation | Select-WindRecord -From 2014-01-01 -To 2015-03-01)
        ($wind | Get-WindPeak).Year | Should -Be 2011, 2012, 2014
        Get-Warning { $wind | Get-WindPeak } | Should -BeLike '*2013, 2015.'
    }

    It 'starts the year in another month' { (Get-SampleStation | Get-WindPeak -YearStartMonth 7).Year | Should -Be (2011..2023) }

    It 'joins runs less than the separation apart' {
        $records = New-Record (@(20, 22) + @(1) * 46 + @(21) + @(1) * 47 + @(25))
        ($records | Get-WindPeak -Threshold 15).Speed | Should -Be 22, 25
        ($records | Get-WindPeak -Threshold 15 -Separation 1).Speed | Should -Be 22, 21, 25
        ($records | Get-WindPeak -Threshold 15 -Separation '72:00:00').Speed | Should -Be 25
    }

    It 'never joins storms across stations' {
        ((New-Record 1, 20 -With @{ Station = 'A' }) + (New-Record 21, 1 -With @{ Station = 'B' }) | Get-WindPeak -Threshold 15).Speed | Should -Be 20, 21
    }

    It 'takes gusts where there are any' {
        (New-Record 5, 6 -With @{ Gust = 19 } | Get-WindPeak -Gust -Threshold 15).Speed | Should -Be 19
        Assert-Error { New-Record 5, 6 | Get-WindPeak -Gust } NoGusts
    }

    It 'reports the threshold that it chose' {
        $storms = Get-SampleStation | Get-WindPeak -Sampling Storm
        Get-Warning { Get-SampleStation | Get-WindPeak -Sampling Storm } | Should -BeLike "*above $([math]::Round($storms[0].Threshold, 2)) m/s*"
        Assert-Near ($storms.Count / $storms[0].ObservedYears) 4.3 -Absolute 0.3
    }
}
