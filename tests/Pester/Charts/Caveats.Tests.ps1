BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    . "$PSScriptRoot/Report.ps1"
    $short = New-WeibullModel 2 7 | New-WindSample 2880 -Interval 1h -Station '<b>Short' -AsSeries
    $sound = New-WeibullModel 2 7 | New-WindSample (12 * 8766) -Interval 1h -Station Sound -AsSeries

    function Get-PlotText { ([xml] ($input | Export-WindPlot "$TestDrive/plot.svg" -PassThru @args | Get-Content -Raw)).GetElementsByTagName('text').InnerText }

    function Get-Mark([string] $Html) { [regex]::Matches($Html, '<mark>(\w+)') | ForEach-Object { $_.Groups[1].Value } }
}

Describe 'Caveats in a report' {
    BeforeAll { $page = $short | Get-Report -PowerCurve (Get-SampleTurbine) }

    It 'marks <Place>' -ForEach @(
        @{ Place = 'the mean'; Pattern = 'data-answer="mean".*?</div>'; Ids = 'ShortRecord' }
        @{ Place = 'the 50-year wind'; Pattern = 'data-answer="fifty".*?</div>'; Ids = 'ShortRecord', 'FewYears' }
        @{ Place = 'the extreme winds'; Pattern = '>Extreme winds<.*?<table'; Ids = 'ShortRecord', 'FewYears' }
        @{ Place = 'the yield'; Pattern = '>Yield<.*?<table'; Ids = 'ShortRecord' }
    ) {
        $part = [regex]::Match($page, "(?s)$Pattern").Value

        Get-Mark $part | Should -Be $Ids
    }

    It 'gives each sentence once, directly under the answers' {
        $sentences = ($short | Get-ExtremeFit).GetCaveats()
        $text = [System.Net.WebUtility]::HtmlDecode($page)

        $sentences.Count | Should -Be 2
        foreach ($sentence in $sentences) {
            [regex]::Matches($text, [regex]::Escape($sentence)).Count | Should -Be 1
            [regex]::Match($text, '(?s)</dl>\s*<aside.*?</aside>').Value.Contains($sentence) | Should -BeTrue
        }
    }

    It 'has none for a sound record' {
        $text = $sound | Get-Report -WarningVariable warnings

        $text -replace '(?s)<style>.*</style>' | Should -Not -Match 'caveat|<mark|-Weighting'
        $warnings | Should -BeNullOrEmpty
    }

    It 'marks only the doubtful site in a comparison, and keeps its name as text' {
        $comparison = (($short, $sound | Get-Report) -split '<section')[0]

        $comparison | Should -Match 'Caveats for &lt;b&gt;Short'
        $comparison | Should -Not -Match 'Caveats for Sound'
    }

    It 'names the weighting, and what the 50-year wind is a level of' {
        $hourly = $short.Records | ConvertTo-WindRecord -AveragingTime 01:00:00

        $text = $hourly | Get-Report -Weighting Rows

        $text | Should -Match 'a level of the hourly mean'
        $text | Should -Match '-Weighting Rows'
    }

    It 'warns of each once' {
        $warnings = Get-Warning { $short | Get-Report }

        $warnings.Count | Should -Be 2
    }
}

Describe 'Caveats in a plot' {
    It 'names in the caption of <Kind> only those that concern it' -ForEach @(
        @{ Kind = 'Histogram'; Caption = 'Caveats: ShortRecord' }
        @{ Kind = 'Profile'; Caption = 'Caveats: ShortRecord' }
        @{ Kind = 'ReturnLevel'; Caption = 'Caveats: ShortRecord, FewYears' }
        @{ Kind = 'Coverage'; Caption = $null }
    ) {
        $text = $short | Get-PlotText -Kind $Kind

        $text | Where-Object { $_ -like 'Caveats*' } | Should -Be $Caption
    }

    It 'names those of the data under a model that has none' {
        $text = $short | Get-PlotText -Fit (New-WeibullModel 2 7)

        $text | Should -Contain 'Caveats: ShortRecord'
    }

    It 'warns of each once, whichever command meets it first' {
        $direct = Get-Warning { $short | Export-WindPlot "$TestDrive/a.svg" -Kind ReturnLevel }
        $piped = Get-Warning { $short | Get-ExtremeFit | Export-WindPlot "$TestDrive/b.svg" }

        foreach ($warnings in $direct, $piped) {
            @($warnings -match 'usable years').Count | Should -Be 1
            @($warnings -match 'spans only').Count | Should -Be 1
        }
    }
}

Describe 'Time in a plot' {
    It 'draws the same <_> when a stretch comes at a finer step with the same values' -ForEach 'Histogram', 'WeibullPaper', 'Rose', 'Contour', 'Components', 'Direction', 'Profile', 'Coverage' {
        $hourly = New-WindVectorModel -Offset 3 -Sigma 4 | New-WindSample 1440 -Interval 1h |
            ForEach-Object { @{ Time = $_.Time; Speed = [math]::Round($_.Speed, 1); Direction = 10 * [math]::Round($_.Direction / 10) } }
        $finer = foreach ($row in $hourly[720..1439]) { 0, 30 | ForEach-Object { @{ Time = $row.Time.AddMinutes($_); Speed = $row.Speed; Direction = $row.Direction } } }
        $model = New-WindVectorModel -Offset 3 -Sigma 4

        # With 36 sectors no direction straddles two, which would be dealt out row by row.
        $expected = $hourly | ConvertTo-WindRecord | Export-WindPlot "$TestDrive/a.svg" -Kind $_ -Sectors 36 -Fit $model -PassThru | Get-Content -Raw
        $actual = $hourly[0..719] + $finer | ConvertTo-WindRecord | Export-WindPlot "$TestDrive/b.svg" -Kind $_ -Sectors 36 -Fit $model -PassThru | Get-Content -Raw

        $actual | Should -BeExactly $expected
    }

    It 'says which hours the profile of end-stamped records shows' {
        $records = New-Record (1..48) | ConvertTo-WindRecord -StampAt End

        $text = $records | Get-PlotText -Kind Profile

        $text | Should -Contain "Hours are on the record's clock; a reading that ends at 01:00 is in hour 0"
    }
}
