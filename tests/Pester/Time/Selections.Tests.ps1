BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'A selection of <_> remembers its whole' -ForEach 'the simulated station', 'schiphol' {
    BeforeAll {
        $isReal = $_ -eq 'schiphol'
        function Get-Wind { $isReal ? (Import-Shared schiphol) : (Get-SampleStation) }
        function Get-Storm { $input | Get-ExtremeFit -Threshold 14.5 }
    }

    BeforeEach {
        $wind = Get-Wind
        $years = $wind.SampleCount / 8766
        $all = $wind | Get-Storm
    }

    It 'by direction' {
        $sector = $wind | Select-WindRecord -DirectionFrom 225 -DirectionTo 255 | Get-Storm
        Assert-Near $sector.ObservedYears $years
        $sector.Level50 | Should -BeLessThan $all.Level50
    }

    It 'by month' { Assert-Near ($wind | Select-WindRecord -Month 12, 1, 2 | Get-Storm).ObservedYears $years }

    It 'by a lowest speed, which changes nothing' {
        $strong = $wind | Select-WindRecord -MinimumSpeed 10 | Get-Storm
        Assert-Like $strong @{ ObservedYears = $years; Level50 = $all.Level50 } 1e-9
        $strong.Caveats | Should -BeNullOrEmpty
    }

    It 'in piped records' { Assert-Near ($wind.Records | Select-WindRecord -MinimumSpeed 10 | Get-Storm).Level50 $all.Level50 1e-9 }

    It 'through groups, scaling, repair and a saved series' {
        $winter = $wind | Select-WindRecord -Month 12, 1, 2
        $winter | Export-Clixml "$TestDrive/winter.xml"
        ($wind | Get-ExtremeFit -Threshold 12 -GroupBy Season)[0],
        ($winter | ConvertTo-WindHeight 20 -FromHeight 10 -Exponent 0.1 | Get-Storm),
        ($winter | Repair-WindRecord | Get-Storm),
        (Import-Clixml "$TestDrive/winter.xml" | Get-Storm) | ForEach-Object { Assert-Near $_.ObservedYears $years }
    }

    It 'in its hours and its yield, so that the parts add up' {
        $curve, $halves = (Get-SampleTurbine), ((1..6), (7..12) | ForEach-Object { $wind | Select-WindRecord -Month $_ })
        Assert-Near ($halves | ForEach-Object { $_ | Measure-WindDuration 10 } | Measure-Object HoursPerYear -Sum).Sum ($wind | Measure-WindDuration 10).HoursPerYear 1e-6
        Assert-Near ($halves | ForEach-Object { $_ | Measure-WindEnergy $curve -AirDensity 1.225 } | Measure-Object AnnualEnergy -Sum).Sum ($wind | Measure-WindEnergy $curve -AirDensity 1.225).AnnualEnergy 1e-6
    }

    It 'in peaks that go through CSV' {
        $wind | Get-WindPeak -Threshold 15.5 | Export-Csv "$TestDrive/peaks.csv"
        $direct = $wind | Get-ExtremeFit -Threshold 15.5
        Assert-Like (Import-Csv "$TestDrive/peaks.csv" | Get-ExtremeFit) @{ Level50 = $direct.Level50; ObservedYears = $years } 1e-6
        if ($isReal) { Assert-Near $direct.Level50 22.9 -Absolute 0.05 }
    }

    It 'or asks for the span' {
        $strong = $wind.Records | Where-Object Speed -GT 10
        Assert-Error { $strong | Get-Storm } UnknownSpan '*-ObservedYears*'
        Assert-Near ($strong | Get-ExtremeFit -Threshold 14.5 -ObservedYears $years).Level50 $all.Level50 1e-6
    }
}

Describe 'A selection that is repaired' {
    It 'keeps the storms of its whole' {
        # One storm of five days, which is from the west only on its first and last.
        $speeds = 0..719 | ForEach-Object { ($_ -ge 240 -and $_ -lt 360 ? 18 : 4) + $_ % 3 }
        $directions = 0..719 | ForEach-Object { ($_ -ge 264 -and $_ -lt 336 ? 180 : 268) + $_ % 5 }
        $west = New-Record $speeds $directions | Select-WindRecord -DirectionFrom 255 -DirectionTo 285

        $storms = $west | Repair-WindRecord -Average 2h | Get-WindPeak -Threshold 15

        $storms | Should -HaveCount 1
    }
}
