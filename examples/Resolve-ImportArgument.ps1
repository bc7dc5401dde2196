<#
.SYNOPSIS
Used by the other examples: turns their files, folders and further parameters into the parameters of Import-WindRecord.
.DESCRIPTION
From bash, -Path s/*.zip -Unit Knots gives a script its first file as -Path, and all the rest as one list of words.
#>
param([object[]] $Argument)

$parameters = @{}
$files = @()
$words = [System.Collections.Queue]::new(@($Argument | Where-Object { $null -ne $_ }))
while ($words.Count) {
    $word = $words.Dequeue()
    if ($word -is [string] -and $word -match '^-(\w+):?$') {
        $name = $Matches[1]
        $parameter = (Get-Command Import-WindRecord).Parameters[$name]
        if (-not $parameter) { throw "Neither this example nor Import-WindRecord has -$name. Give the parameter's whole name." }
        $isBareSwitch = $parameter.SwitchParameter -and -not $word.EndsWith(':')
        if (-not $isBareSwitch -and -not $words.Count) { throw "Give -$name a value." }
        $parameters[$name] = $isBareSwitch ? $true : $words.Dequeue()
        continue
    }
    foreach ($path in $word) {
        $found = @(if (Test-Path -LiteralPath $path) { Get-ChildItem -LiteralPath $path -File } else { Get-Item $path })
        $found = @($found | Where-Object { -not $_.PSIsContainer })
        if (-not $found) { throw "There are no files in '$path'. Subfolders are not read, so give the one that holds them." }
        $files += $found.FullName
    }
}
$parameters + @{ LiteralPath = $files }
