BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'A row stands for time' {
    BeforeAll {
        function New-Year([double] $Mean, $Start, $Interval, $Count) {
            $year = New-WeibullModel 2 1 | New-WindSample $Count -Start $Start -Interval $Interval -Station Site -AsSeries
            $factor = $Mean / ($year | Measure-WindRecord).MeanSpeed
            $year | ConvertTo-WindHeight (10 * [math]::Pow($factor, 2)) -FromHeight 10 -Exponent 0.5 | ForEach-Object Records | Select-Object Time, Speed, Station | ConvertTo-WindRecord
        }

        $twoYears = (New-Year 4 2021-01-01 1h 8760) + (New-Year 8 2022-01-01 10min 52560)
    }

    It 'so an hourly year counts as much as a ten-minute year' {
        $summary = $twoYears | Measure-WindRecord
        Assert-Like $summary @{ MeanSpeed = 6; Coverage = 1; SampleCount = 61320 } 1e-9
        $summary.Caveats | Should -BeNullOrEmpty
        Assert-Near ($twoYears | Get-WindFrequency -BinWidth 0.1).MeanSpeed 6 1e-3
        Assert-Near ($twoYears | Get-WeibullFit -Method Moments).MeanSpeed 6 1e-6
    }

    It 'unless rows are asked for' { Assert-Near ($twoYears | Measure-WindRecord -Weighting Rows).MeanSpeed ((4 + 6 * 8) / 7) 1e-9 }

    It 'so extra reports share the hour in which they come' {
        $routine = New-Record (@(2) * 100 + @(10) * 100)
        $extra = 100..199 | ForEach-Object { if ($_ % 3) { New-Record 10 -Start ([datetime] '2020-01-01').AddHours($_).AddMinutes(7 + $_ % 41) } }
        Assert-Like ($routine + $extra | Measure-WindRecord) @{ MeanSpeed = 6; Coverage = 1; SampleCount = 200 + $extra.Count } 1e-9
    }

    It 'and the reports of jfk-lcd are hourly' {
        $summary = Import-WindRecord (Get-SharedPath found/jfk-lcd/*) -AsSeries | Measure-WindRecord
        $summary.Interval | Should -Be ([timespan] '01:00')

        # The file is a thin sample of the station's reports. Its routine ones come at nine minutes to the hour.
        $times = (Import-WindRecord (Get-SharedPath found/jfk-lcd/*)).Time
        $hours = ($times | ForEach-Object { $_.AddMinutes(9).ToString('yyyyMMddHH') } | Sort-Object -Unique).Count
        Assert-Near $summary.Coverage ($hours / ($summary.End - $summary.Start).TotalHours) 0.02
    }

    It 'so a month given twice changes no yield, and is named' {
        $curve, $year = (Get-SampleTurbine), (Get-SampleStation | Select-WindRecord -From 2012-01-01 -To '2012-12-31 23:00')
        $twice = $year, ($year | Select-WindRecord -From 2012-02-01 -To '2012-02-29 23:00') | Measure-WindEnergy $curve
        Assert-Near $twice.AnnualEnergy ($year | Measure-WindEnergy $curve).AnnualEnergy 1e-9
        $twice.Caveats | Should -Be RepeatedStamps
    }

    It 'so February 2020 given twice at schiphol leaves 7,718 MWh' {
        $year = Import-Shared schiphol | Select-WindRecord -From 2020-01-01 -To '2020-12-31 23:00'
        $twice = $year, ($year | Select-WindRecord -From 2020-02-01 -To '2020-02-29 23:00')
        $energy = $twice | Measure-WindEnergy (Import-PowerCurve (Get-SharedPath power-curves/NREL*))
        Assert-Near $energy.AnnualEnergy 7718 -Absolute 1
        $energy.Caveats | Should -Be RepeatedStamps
    }

    It 'in a stream that is too long to keep' {
        $hourly = New-WeibullModel 2 4 | New-WindSample 87600 -Start 2001-01-01 -Interval 1h -Station Site -AsSeries
        $finer = New-WeibullModel 2 9 | New-WindSample 525600 -Start 2011-01-01 -Interval 10min -Station Site -AsSeries
        $whole = $hourly, $finer | Get-WeibullFit
        Assert-Like ($hourly.Records + $finer.Records | Get-WeibullFit) @{ Shape = $whole.Shape; Scale = $whole.Scale; SampleCount = 613200 } 1e-6
    }
}

Describe '-Weighting Season' {
    It 'gives each calendar month its share of the year' {
        # Two winters of 10 m/s, and one year's other days of 4 m/s.
        $days = 0..454 | ForEach-Object { ([datetime] '2020-12-01').AddDays($_) }
        $wind = New-Record ($days | ForEach-Object { $_.Month -in 12, 1, 2 ? 10 : 4 }) -Start $days[0] -Hours 24
        $byTime, $bySeason = 'Time', 'Season' | ForEach-Object { $wind | Measure-WindRecord -Weighting $_ }
        Assert-Near $byTime.MeanSpeed (4 + 6 * 180 / 455)
        Assert-Near $bySeason.MeanSpeed (4 + 6 * 90.25 / 365.25) 1e-4
        $byTime, $bySeason | ForEach-Object { $_.Caveats -like '*UnevenSeasons*' } | Should -Be $true, $false
    }
}

Describe 'A stamp that ends its interval' {
    It 'belongs to the year that it ends' {
        $wind = New-Record (1..48) -Start '2020-12-30 01:00' | ConvertTo-WindRecord -StampAt End
        ($wind | Measure-WindRecord -GroupBy Year).Group | Should -Be 2020
        $wind[-1].Time | Should -Be ([datetime] '2021-01-01')
        ($wind | Select-WindRecord -Hour 23).Speed | Should -Be 24, 48
        ($wind | Repair-WindRecord -Average 1d).Speed | Should -Be 12.5, 36.5
    }

    It 'leaves a KNMI decade ten years' {
        (Import-WindRecord (Get-SharedPath schiphol/*2011-2020*) -AsSeries | Measure-WindRecord -GroupBy Year).Group | Should -Be (2011..2020)
    }
}

Describe '-TimeZone' {
    It 'makes -Hour local, through the change to summer time' {
        $wind = 0..95 | ForEach-Object { @{ Time = ([datetime]::new(2021, 3, 26, 0, 0, 0, [DateTimeKind]::Utc)).AddHours($_); Speed = 5 } } | ConvertTo-WindRecord
        ($wind | Select-WindRecord -Hour 12 -TimeZone Europe/Amsterdam).Time.Hour | Should -Be 11, 11, 10, 10
    }

    It 'names what it takes' { Assert-Error { New-Record 1, 2 | Select-WindRecord -Hour 1 -TimeZone Atlantis } InvalidArgument '*Atlantis*' }
}
