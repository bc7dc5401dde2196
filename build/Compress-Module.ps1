param([string] $Folder, [string] $Destination = "$PSScriptRoot/../dist")

$null = Test-ModuleManifest (Join-Path $Folder WindStats.psd1)
$target = New-Item -ItemType Directory -Force $Destination

# Publishing to a folder is how PSResourceGet makes a package in every version that PowerShell 7.4 and later ship.
if (Get-Command Compress-PSResource -ErrorAction Ignore) {
    Compress-PSResource -Path $Folder -DestinationPath $target.FullName
}
else {
    throw 'Packaging needs PSResourceGet 1.1 or later. Run it with PowerShell 7.5 or later.'
}
"Wrote $((Get-ChildItem -LiteralPath $target.FullName -Filter WindStats.*.nupkg | Sort-Object LastWriteTime)[-1].FullName)"
