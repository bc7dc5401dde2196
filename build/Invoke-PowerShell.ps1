# Runs another copy of this PowerShell, or the one given. As a .NET tool, PowerShell is a DLL that dotnet runs.
param([string[]] $Arguments, [string] $Program = [Environment]::ProcessPath)

$dll = @(if ([System.IO.Path]::GetFileNameWithoutExtension($Program) -eq 'dotnet') { Join-Path $PSHOME pwsh.dll })
& $Program @dll -NoProfile -NonInteractive @Arguments
