BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'A -Unit of speed' {
    It 'reads <Spellings> as <Speed> m/s' -ForEach @(
        @{ Speed = 1852 / 3600; Spellings = 'kt', 'KT', 'kts', 'kn', 'knot', 'Knots', 2 }
        @{ Speed = 1 / 3.6; Spellings = 'km/h', 'kmh', 'kph', 'km/hr', 'kilometres per hour', 'KilometersPerHour', 'ki' }
        @{ Speed = 0.44704; Spellings = 'mph', 'mi/h', 'MilesPerHour', 'mi', 'Miles' }
        @{ Speed = 1; Spellings = 'm/s', 'mps', 'ms-1', 'm s-1', 'MetersPerSecond', 'me' }
    ) {
        $records = $Spellings | ForEach-Object { @{ Speed = 1 } | ConvertTo-WindRecord -Unit $_ }

        $records.Count | Should -Be $Spellings.Count
        $records | ForEach-Object { Assert-Near $_.Speed $Speed 1e-12 }
    }

    It 'refuses <_>, and names the units' -ForEach 'ft/s', 'k', 'm', '0.1 m/s', 'kt or mph', 'Beaufort' {
        $unit = $_

        { @{ Speed = 1 } | ConvertTo-WindRecord -Unit $unit } | Should -Throw -ExpectedMessage '*Give m/s, km/h, kt or mph*'
    }

    It 'takes spellings on every cmdlet' {
        $parameters = (Get-Command -Module WindStats).Parameters.Values |
            Where-Object { $_.ParameterType -in [WindStats.SpeedUnit], [Nullable[WindStats.SpeedUnit]] }

        $plain = $parameters | Where-Object { 'UnitSpellingAttribute' -notin $_.Attributes.TypeId.Name }

        $parameters.Count | Should -BeGreaterOrEqual 7
        $plain | Should -BeNullOrEmpty
    }

    It 'may be null where it is optional' {
        $record = @{ Speed = 3 } | ConvertTo-WindRecord -Unit $null

        $record.Speed | Should -Be 3
    }
}
