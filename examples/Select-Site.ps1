<#
.SYNOPSIS
Used by the other examples: keeps the series of one station, or stops and lists the choices.
#>
param([object[]] $Series, [string] $Station, [switch] $OneHeight)

if (-not $Series) { throw 'The files hold no wind. Get-WindFileInfo shows how they were read.' }
$names = @($Series | ForEach-Object { "$($_.Station)" } | Select-Object -Unique)
$choices = "'$($names -join "', '")'"
if ($Station) {
    $Series = @($Series | Where-Object Station -eq $Station)
    if (-not $Series) { throw "The files have no station '$Station'. Give -OnlyStation with one of $choices." }
}
elseif ($names.Count -gt 1) {
    throw "The files hold $($names.Count) stations, and this example takes one. Give -OnlyStation with one of $choices."
}
if ($OneHeight -and $Series.Count -gt 1) {
    throw "The files hold the heights $($Series.Height -join ', ') m, and this example takes one. Give -Height."
}
$Series
