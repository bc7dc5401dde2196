# Reads Views.psd1, and gives each view with its class and with its items taken apart.
param([string] $Path, [System.Reflection.Assembly] $Core)

$source = Import-PowerShellDataFile -LiteralPath $Path -SkipLimitCheck

function Split-Item([string] $Item) {
    $label, $value = ($source.Shared[$Item] ?? $Item) -split ' = ', 2
    $value ??= $label.TrimStart('>', '~')
    $parts = [regex]::Match($value, '^(\w+)(?::(.+))?$')
    @{
        Label    = $label.TrimStart('>', '~')
        IsRight  = $label.StartsWith('>')
        IsProse  = $label.StartsWith('~')
        Property = $parts.Groups[1].Value
        Format   = $parts.Groups[2].Value
        Script   = $parts.Success ? $null : $value
    }
}

foreach ($view in $source.Views) {
    $view.Class = $Core.GetType("WindStats.$($view.Type -replace '#.*')", $true)
    $view.IsResult = $view.Class.IsSubclassOf($Core.GetType('WindStats.WindResult'))
    foreach ($part in 'Heading', 'List', 'Table') {
        $view[$part] = @(foreach ($item in $view[$part]) { Split-Item $item })
    }

    if ($view.Table) {
        if ($view.Widths.Count -ne $view.Table.Count) { throw "The view $($view.Type) needs a width for each column." }
        $width = ($view.Widths | Measure-Object -Sum).Sum + $view.Widths.Count - 1
        if ($width -ge 80) { throw "The view $($view.Type) is $width wide, and a terminal of 80 columns shows 79." }
    }
    $view
}
