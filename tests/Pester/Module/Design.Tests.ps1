BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"

    $types = [WindStats.Commands.WindCmdlet].Assembly.GetExportedTypes()

    function Get-OwnAncestor($Type) {
        for ($base = $Type.BaseType; $base.Assembly -eq $Type.Assembly; $base = $base.BaseType) { $base }
    }
}

Describe 'A cmdlet' {
    It 'stands on at most three classes of our own' {
        $depths = $types | Where-Object Name -like *Command | ForEach-Object { @(Get-OwnAncestor $_).Count }

        ($depths | Measure-Object -Maximum).Maximum | Should -BeIn 1, 2, 3
    }

    It "has no hook to override but PowerShell's three stages" {
        $methods = $types | Where-Object IsAbstract | ForEach-Object { $_.GetMethods('Instance, Public, NonPublic, DeclaredOnly') }

        $hooks = $methods | Where-Object { $_.IsVirtual -and -not $_.IsFinal }

        $hooks.Name | Sort-Object | Should -Be Begin, End, Process
    }
}
