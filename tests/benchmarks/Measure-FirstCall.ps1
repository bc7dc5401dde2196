# The seconds that the first read and fit take in a new process, after the import of the module.
param([string] $File)

$ProgressPreference = 'SilentlyContinue'
Import-Module "$PSScriptRoot/../../WindStats.psd1"
(Measure-Command { Import-WindRecord $File -AsSeries | Get-WeibullFit }).TotalSeconds.ToString([cultureinfo]::InvariantCulture)
