BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    . "$PSScriptRoot/Report.ps1"

    $sites = 1..6 | ForEach-Object { New-WeibullModel 2 (4 + $_) | New-WindSample (3 * 8766) -Interval 1h -Station "Site $_" -Seed $_ -AsSeries }
    $short = New-WeibullModel 2 7 | New-WindSample 2880 -Interval 1h -Station "<b>O'Short_{2}" -AsSeries
    $page = $sites + $short | Get-Report -PowerCurve (Get-SampleTurbine)
}

Describe 'A report on many sites' {
    It 'has one chart, no sections, and says how to get one' {
        [regex]::Matches($page, '<svg').Count | Should -Be 1
        $page | Should -Not -Match '<section'
        $page.Length | Should -BeLessThan 50kb
        Get-Words $page | Should -Match ([regex]::Escape("Where-Object Station -eq '<b>O''Short_{2}' | Export-WindReport"))
    }

    It "gives each site its own figures: a Weibull's mean is c·Γ(1.5)" {
        foreach ($number in 1..6) {
            $row = Get-Row $page "Site $number*"

            Assert-Near ([double] $row[1]) (0.886227 * (4 + $number)) 0.02
            Assert-Near ([double] $row[3]) (4 + $number) 0.02
        }
    }

    It 'has the yield that Measure-WindEnergy gives' {
        $energy = ($sites[2] | Measure-WindEnergy (Get-SampleTurbine)).AnnualEnergy

        Get-Row $page 'Site 3*' | Should -Contain $energy.ToString('N0', [cultureinfo]::InvariantCulture)
    }

    It 'has every caveat of the figures, beside the site and in words' {
        $sentences = ($short | Get-ExtremeFit).GetCaveats()

        (Get-Row $page '<b>O*')[0] | Should -Match '(?s)ShortRecord.*FewYears'
        (Get-Row $page 'Site 1*')[0] | Should -Not -Match 'ShortRecord'
        $sentences.Count | Should -Be 2
        $sentences | ForEach-Object { (Get-Words $page).Contains($_) | Should -BeTrue }
        $page | Should -Match 'far beyond the'
    }

    It 'keeps a name as text, in the chart too' {
        $page | Should -Not -Match '<b>O'
        ([xml] [regex]::Match($page, '(?s)<svg.*</svg>').Value).GetElementsByTagName('text').InnerText | Should -Contain "<b>O'Short_{2}"
    }

    It 'has no text that is cut off or overlaps in a browser' { (Get-BrowserView $page).faults | Should -BeNullOrEmpty }

    It 'says why a figure is missing' {
        $brief = 1..7 | ForEach-Object { New-WeibullModel 2 7 | New-WindSample 300 -Station $_ -AsSeries }

        Get-Words ($brief | Get-Report) | Should -Match 'All sites:\s+No 50-year wind\. Found \d+ peaks'
    }
}

Describe 'A report on a few sites' {
    It 'compares them, and gives each a section' {
        $text = $sites | Select-WindRecord -To $sites[0].Start.AddDays(20) | Get-Report

        $text | Should -Match 'The sites compared'
        [regex]::Matches($text, 'data-kind="Histogram"').Count | Should -Be 6
        [regex]::Matches($text, ' id="([^"]+)"').Value | Group-Object | Where-Object Count -gt 1 | Should -BeNullOrEmpty
    }
}
