# Dot-sourced by the tests that read a report.

function Get-Report { $input | Export-WindReport "$TestDrive/report.html" -PassThru @args | Get-Content -Raw }

function Get-Words([string] $Html) { [System.Net.WebUtility]::HtmlDecode($Html -replace '(?s)<style>.*?</style>|<[^>]+>') }

function Get-Answer([string] $Html, $Id) { Get-Words ([regex]::Match($Html, "(?s)data-answer=`"$Id`".*?(<dd>.*?</dd>)").Groups[1].Value) }

# The cells of the first row whose first cell is like the pattern.
function Get-Row([string] $Html, $Like) {
    foreach ($row in [regex]::Matches($Html, '(?s)<tr><td.*?</tr>').Value) {
        $cells = [regex]::Matches($row, '(?s)<td.*?</td>').Value | ForEach-Object { Get-Words $_ }
        if ($cells[0] -like $Like) { return $cells }
    }
}

# What probe.js sees of a page in a narrow window.
function Get-BrowserView([string] $Html) {
    $browser = Get-Command chromium, chromium-browser -CommandType Application -ErrorAction Ignore | Select-Object -First 1
    if (-not $browser) { Set-ItResult -Skipped -Because 'chromium is not on the PATH' }

    # The report forbids scripts, so the probe goes into a copy without that rule.
    $probe = Get-Content -LiteralPath "$PSScriptRoot/probe.js" -Raw
    $copy = New-File probe.html (($Html -replace '<meta http-equiv[^>]+>').Replace('</body>', "<script>$probe</script></body>"))
    $flags = '--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking', '--disable-component-update', '--disable-sync', "--user-data-dir=$TestDrive/profile", '--window-size=500,900'
    if ([Environment]::IsPrivilegedProcess) { $flags += '--no-sandbox' }
    $dom = & $browser @flags --dump-dom ([uri]::new($copy, 'Absolute').AbsoluteUri) 2>$null
    [uri]::UnescapeDataString([regex]::Match("$dom", 'data-probe="([^"]+)"').Groups[1].Value) | ConvertFrom-Json
}
