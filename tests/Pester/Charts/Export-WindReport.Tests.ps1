BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Export-WindReport' {
    BeforeAll {
        $name = '<script>alert(1)</script> & Co'
        $station = Import-WindRecord -LiteralPath "$root/examples/data/simulated-coast.csv.gz" -Station $name -AsSeries
        $page = $station | Export-WindReport "$TestDrive/site.html" -PowerCurve (Get-SampleTurbine) -PassThru | Get-Content -Raw
    }

    It 'has no script, and fetches nothing' { $page -replace 'xmlns(:\w+)?="[^"]+"' | Select-String '<script|https?:|\bsrc=|href=|@import' | ForEach-Object { $_.Matches.Value } | Should -BeNullOrEmpty }

    It 'is the same in any culture' {
        Invoke-InCulture de-DE { $station | Export-WindReport "$TestDrive/de.html" -PowerCurve (Get-SampleTurbine) -PassThru } | Get-Content -Raw | Should -BeExactly $page
    }

    It 'says in a line why a part is missing' {
        $text = New-WeibullModel 2 7 | New-WindSample 500 | Export-WindReport "$TestDrive/bare.html" -PassThru | Get-Content -Raw
        $text | Should -Match 'No Rose, EnergyRose chart\. There are no directions'
        $text | Should -Match '50-year wind</dt>\s*<dd><strong class="none">Not available'
    }

    It 'compares several sites, and gives each a section' {
        $text = Get-SampleMast | Export-WindReport "$TestDrive/mast.html" -PassThru | Get-Content -Raw
        $text | Should -Match 'The sites compared'
        [regex]::Matches($text, '<section').Count | Should -Be 3
        [regex]::Matches($text, ' id="([^"]+)"').Value | Group-Object | Where-Object Count -gt 1 | Should -BeNullOrEmpty
    }

    It 'reports on <_>' -ForEach 'vancouver', 'schiphol', 'bering-buoy', 'mast-10min', 'asos', 'open-meteo' {
        $text = Import-Shared $_ | Export-WindReport "$TestDrive/real.html" -PassThru -ErrorAction Stop | Get-Content -Raw
        $text | Should -Match 'data-kind="(Histogram|Sites)"'
        $text | Should -Not -MatchExactly 'NaN|Infinity'
    }

    It "shows a browser its figures, unclipped, and the cmdlets' own numbers" {
        $browser = Get-Command chromium, chromium-browser -CommandType Application -ErrorAction Ignore | Select-Object -First 1
        if (-not $browser) { Set-ItResult -Skipped -Because 'chromium is not on the PATH' }

        # The report forbids scripts, so the probe goes into a copy without that rule.
        $probe = Get-Content -LiteralPath "$PSScriptRoot/probe.js" -Raw
        $copy = New-File probe.html (($page -replace '<meta http-equiv[^>]+>').Replace('</body>', "<script>$probe</script></body>"))
        $flags = '--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking', '--disable-component-update', '--disable-sync', "--user-data-dir=$TestDrive/profile", '--window-size=500,900'
        if ([Environment]::IsPrivilegedProcess) { $flags += '--no-sandbox' }
        $dom = & $browser @flags --dump-dom ([uri]::new($copy, 'Absolute').AbsoluteUri) 2>$null
        $seen = [uri]::UnescapeDataString([regex]::Match("$dom", 'data-probe="([^"]+)"').Groups[1].Value) | ConvertFrom-Json

        $seen.title | Should -BeExactly "Wind report: $name, 10 m"
        $seen.figures | Sort-Object | Should -Be (([Enum]::GetNames([WindStats.PlotKind]) -notmatch 'Correlation|Annual|Shear') + 'EnergyRose' | Sort-Object)
        $seen.faults | Should -BeNullOrEmpty
        $fit, $level = ($station | Get-WeibullFit -Confidence 0.95), ($station | Get-ExtremeFit | Get-ReturnLevel 50)
        Invoke-InCulture '' {
            $seen.answers.mean | Should -BeLike ('{0:0.00} m/s*' -f ($station | Measure-WindRecord).MeanSpeed)
            $seen.answers.weibull | Should -BeLike ('k = {0:0.00}, c = {1:0.00} m/s*{2:0.00} to {3:0.00}*{4:0.00} to {5:0.00}*' -f $fit.Shape, $fit.Scale, $fit.ShapeLower, $fit.ShapeUpper, $fit.ScaleLower, $fit.ScaleUpper)
            $seen.answers.power | Should -BeLike ('{0:0} W/m²*' -f ($fit | Measure-WindPowerMoment).ObservedPowerDensity)
            $seen.answers.fifty | Should -BeLike ('{0:0.0} m/s*{1:0.0} to {2:0.0}*' -f $level.Speed, $level.Lower, $level.Upper)
            $seen.cells | Should -Contain ('{0:#,0.0}' -f ($station | Measure-WindEnergy (Get-SampleTurbine)).AnnualEnergy)
        }
    }
}
