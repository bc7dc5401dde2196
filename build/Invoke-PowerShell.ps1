# Runs another copy of this PowerShell. As a .NET tool, PowerShell is a DLL that dotnet runs.
param([string[]] $Arguments)

$program = [Environment]::ProcessPath
$dll = @(if ([System.IO.Path]::GetFileNameWithoutExtension($program) -eq 'dotnet') { Join-Path $PSHOME pwsh.dll })
& $program @dll -NoProfile -NonInteractive @Arguments
