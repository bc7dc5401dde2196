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
