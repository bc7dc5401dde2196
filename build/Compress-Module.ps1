param([string] $Folder, [string] $Destination = "$PSScriptRoot/../dist")

$null = Test-ModuleManifest (Join-Path $Folder WindStats.psd1)
$target = New-Item -ItemType Directory -Force $Destination

if (-not (Get-Command Compress-PSResource -ErrorAction Ignore)) { throw 'Packaging needs PSResourceGet 1.1 or later, which comes with PowerShell 7.5.' }
Compress-PSResource -Path $Folder -DestinationPath $target.FullName
"Wrote $((Get-ChildItem -LiteralPath $target.FullName -Filter WindStats.*.nupkg | Sort-Object LastWriteTime)[-1].FullName)"
