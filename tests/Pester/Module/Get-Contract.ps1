# Everything that a script can depend on, a line each. To record additions:
#   Import-Module ./WindStats.psd1; tests/Pester/Module/Get-Contract.ps1 | Set-Content tests/fixtures/contract.txt
$common = [System.Management.Automation.Cmdlet]::CommonParameters
$core = [WindStats.WindRecord].Assembly
$lines = & {
    foreach ($command in Get-Command -Module WindStats) {
        foreach ($parameter in $command.Parameters.Values | Where-Object Name -notin $common) {
            $set = @($parameter.ParameterSets.Values)[0]
            $facts = "$([Nullable]::GetUnderlyingType($parameter.ParameterType) ?? $parameter.ParameterType)" -replace '.*\.'
            "$command -$($parameter.Name) $facts$($set.IsMandatory ? ' mandatory' : '')$($set.Position -ge 0 ? " at $($set.Position)" : '')$($set.ValueFromPipeline ? ' piped' : '')"
            $parameter.Aliases | ForEach-Object { "$command -$($parameter.Name) alias $_" }
        }
    }
    foreach ($type in $core.GetExportedTypes()) {
        if ($type.IsEnum) { [Enum]::GetValues($type) | ForEach-Object { "$($type.FullName) $_ = $([int] $_)" }; continue }
        "$($type.FullName) : $($type.BaseType.Name)"
        $type.GetMembers('Public, Instance, DeclaredOnly') | Where-Object { -not $_.IsSpecialName -and $_.Name -notin 'Equals', 'GetHashCode', 'ToString', '<Clone>$' } | ForEach-Object { "$($type.FullName) $_" -replace 'System\.' }
    }
    [Enum]::GetNames($core.GetType('WindStats.Fault')) | ForEach-Object { "error $_" }
}
[System.Collections.Generic.SortedSet[string]]::new([string[]] $lines, [StringComparer]::Ordinal)
