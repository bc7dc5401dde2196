BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    . "$PSScriptRoot/Report.ps1"

    # The true wind has a shear exponent of 0.2 and an intensity of 10%. For three quarters of the time there is a
    # second cup at 80 m, and the first reads 20% low from 165° to 195°.
    $steps, $odd = 6000, '<i>N_{2}'
    $truth = (New-WeibullModel 2.5 9 | New-WindSample $steps -Interval 10min -Autocorrelation 0.9).Speed
    $trueMean = ($truth | Measure-Object -Average).Average
    $rows = foreach ($step in 0..($steps - 1)) {
        $direction = (7 * $step) % 360
        $isPaired = $step -lt 0.75 * $steps
        $common = @{ Time = ([datetime] '2020-01-01').AddMinutes(10 * $step); Direction = $direction; Temperature = 12 }
        $cups = @{ Height = 40; Sensor = 'Low'; Speed = $truth[$step] * [math]::Pow(0.5, 0.2) },
        @{ Height = 80; Sensor = $odd; Speed = $truth[$step] * ($isPaired -and $direction -in 165..194 ? 0.8 : 1) }
        if ($isPaired) { $cups += @{ Height = 80; Sensor = 'South'; Speed = $truth[$step] } }
        $cups | ForEach-Object { $_ + $common + @{ SpeedDeviation = 0.1 * $_.Speed } }
    }
    $records = $rows | ConvertTo-WindRecord -Station Mast
    $records | Export-WindRecord "$TestDrive/mast.csv"
    $mast = Import-WindRecord "$TestDrive/mast.csv" -AllSensors -AsSeries
    $mended = $mast | Repair-WindRecord -Remove TowerShadow | Merge-WindSensor

    function Get-Number($Text) { [double] [regex]::Match($Text, '\d+\.\d+').Value }

    function Get-Heading($Html) { [regex]::Matches($Html, '<h2>(.*?)</h2>') | ForEach-Object { $_.Groups[1].Value } }

    function Get-PlotText { ([xml] ($input | Export-WindPlot "$TestDrive/plot.svg" -PassThru @args | Get-Content -Raw)).GetElementsByTagName('text').InnerText }
}

Describe 'A report on a mast as it was logged' {
    BeforeAll { $page = $mast | Get-Report -PowerCurve (Get-SampleTurbine) }

    It 'is of one site, with its parts in order' {
        $page | Should -Match '<h1>Wind report: Mast</h1>'
        (Get-Heading $page)[0..5] | Should -Be 'Sensors', 'Shear', 'Turbulence', 'Turbine class', 'Data quality', 'Charts at 80 m'
    }

    It 'answers for the merged top cups, and says that their shadow is in' {
        Get-Words $page | Should -Match 'The answers are for 80 m, the top height\. The cups at 80 m \(.*\) were merged'
        Get-Answer $page mean | Should -Match 'TowerShadow'
        Assert-Near (Get-Number (Get-Answer $page mean)) $trueMean 0.015
    }

    It "gives each cup's recovery over the period of the whole mast, and its share" {
        (Get-Row $page '80 m, South*')[1..2] | Should -Be '75.0%', '37.5%'
        (Get-Row $page "80 m, $odd*")[1..2] | Should -Be '100.0%', '62.5%'
        (Get-Row $page '40 m, Low*')[1] | Should -Be '100.0%'
    }

    It 'names the shadow and its cup' {
        Get-Words $page | Should -Match "TowerShadow, [^(]+\(80 m, $([regex]::Escape($odd))\)\.\s+From 165° to 195°"
        $page | Should -Not -Match '<i>'
    }

    It 'shows a browser each chart once, with no text cut off or overlapping' {
        $seen = Get-BrowserView $page

        $seen.figures[0..3] | Should -Be 'Shear', 'Turbulence', 'TimeSeries', 'Shadow'
        $seen.figures | Group-Object | Where-Object Count -gt 1 | Should -BeNullOrEmpty
        $seen.faults | Should -BeNullOrEmpty
    }
}

Describe 'A report on a mended and merged mast' {
    BeforeAll { $page = $mended | Get-Report }

    It 'has the true shear and turbulence' {
        Get-Answer $page shear | Should -BeLike 'α = 0.200*'
        Get-Row $page 9 | Should -Contain '10.0%'
    }

    It 'still has the cups, and what was removed' {
        $shadowed = @(0..(0.75 * $steps - 1) | Where-Object { (7 * $_) % 360 -in 165..194 }).Count

        (Get-Row $page '80 m, South*')[1] | Should -Be '75.0%'
        Get-Words $page | Should -Match "removed $shadowed records in the tower's shadow"
        $page | Should -Not -Match 'Nothing was removed'
    }

    It 'scales to a hub of <_> m by the power law, and says so' -ForEach 120, 50 {
        $from = $_ -gt 60 ? 80 : 40
        $measured = ($mended | Where-Object Height -eq $from | Measure-WindRecord).MeanSpeed

        $text = $mended | Get-Report -HubHeight $_

        Assert-Near (Get-Number (Get-Answer $text mean)) ($measured * [math]::Pow($_ / $from, 0.2)) -Absolute 0.006
        Get-Words $text | Should -Match "hub at $_ m, where nothing was measured\. Every speed at $from m was multiplied"
        Get-Answer $text class | Should -Match ScaledHeight
    }

    It 'takes a measured hub height as it is' {
        $text = $mended | Get-Report -HubHeight 40

        Assert-Near (Get-Number (Get-Answer $text mean)) ($trueMean * [math]::Pow(0.5, 0.2)) -Absolute 0.006
        $text | Should -Not -Match 'multiplied'
    }

    It 'refuses a hub that it has no shear for' {
        Assert-Error { $mended[0] | Get-Report -HubHeight 100 } TooFewHeights '*ConvertTo-WindHeight*'
    }
}

Describe 'What a report takes as one site' {
    It 'gives a lone series with deviations its turbulence and class' {
        (Get-Heading ($mast[0] | Get-Report))[0..2] | Should -Be 'Turbulence', 'Turbine class', 'Data quality'
    }

    It 'joins the heights of one unnamed file, and not those of two' {
        $lines = 0..47 | ForEach-Object { '{0:s},{1},{2}' -f ([datetime] '2020-01-01').AddHours($_), (4 + $_ % 5), (5 + $_ % 7) }
        $one, $two = 'one.csv', 'two.csv' | ForEach-Object { New-File $_ (@('Time,Speed 10 m (m/s),Speed 50 m (m/s)') + $lines) }

        $together = Import-WindRecord $one -AllHeights | Get-Report
        $apart = @(Import-WindRecord $one -Height 10) + @(Import-WindRecord $two -Height 50) | Get-Report

        $together | Should -Match '<h1>Wind report: one.csv</h1>'
        $apart | Should -Match '<h1>Wind report: 2 sites</h1>'
        $apart | Should -Not -Match 'data-answer="shear"'
    }

    It 'joins the frequency tables of one station, and says why they have no shear' {
        $text = $mended | Get-WindFrequency | Get-Report

        Assert-Near (Get-Number (Get-Answer $text mean)) $trueMean 0.01
        Assert-Near ([double] (Get-Row $text '40 m*')[1]) ($trueMean * [math]::Pow(0.5, 0.2)) 0.01
        Get-Answer $text shear | Should -Match 'needs the records'
    }

    It 'says when the top has far less data than another height' {
        $text = $mended[0], ($mended[1] | Select-WindRecord -To 2020-01-10) | Get-Report

        Get-Words $text | Should -Match 'The record at 80 m covers only 2\d% .* -HubHeight 40'
    }

    It 'reports on the cups of <_>' -ForEach 'toa5', 'windographer', 'nrg', 'mast-paired' {
        $text = Import-WindRecord (Get-SharedPath "$_/*") -AllSensors -AsSeries | Get-Report -ErrorAction Stop

        [regex]::Matches($text, '<section').Count | Should -Be 1
        $text | Should -Match '<h2>Sensors</h2>'
        $text | Should -Not -MatchExactly 'NaN|Infinity|∞'
    }
}

Describe 'The plots of a mast' {
    It 'draws <Kind> of all its series, the same in any culture' -ForEach @(
        @{ Kind = 'TimeSeries'; Label = '80 m, <i>N_{2}' }
        @{ Kind = 'Shadow'; Label = '<i>N_{2} / South' }
        @{ Kind = 'Shear'; Label = 'Height (m)' }
    ) {
        $text = $mast | Get-PlotText -Kind $Kind

        $text | Should -Contain $Label
        Invoke-InCulture fa-IR { $mast | Get-PlotText -Kind $Kind } | Should -Be $text
    }

    It 'says that the shear is of merged cups' {
        Get-Warning { $mast | Get-PlotText -Kind Shear } | Where-Object { $_ -like '*merged here*' } | Should -HaveCount 1
    }

    It 'rules <_> in another unit' -ForEach 'TimeSeries', 'Turbulence' {
        $mast[0] | Get-PlotText -Kind $_ -Unit kt | Should -Contain 'Speed (kt)'
    }

    It 'names the remedy where the input does not suit' {
        $other = New-Record (1..9) -With @{ Station = 'Other'; Height = 10 }

        Assert-Error { $mast | Get-PlotText -Kind Turbulence } SeveralStations '*Where-Object*'
        Assert-Error { $mast + $other | Get-PlotText -Kind Shear } SeveralStations '*-Station*'
        Assert-Error { $mast[0] | Get-PlotText -Kind Shear } TooFewHeights '*-AllHeights*'
        Assert-Error { $mast[0] | Get-PlotText -Kind Shadow } RecordsNeeded '*-AllSensors*'
        Assert-Error { $other | Get-PlotText -Kind Turbulence } NoDeviations
        Assert-Error { 1..9 | Get-PlotText -Kind TimeSeries } NoTimestamps
    }
}
