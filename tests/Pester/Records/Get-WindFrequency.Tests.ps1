BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    function Get-Share($Table) { $Table.GetCells() | Where-Object { $null -ne $_.Direction } | Group-Object Direction | ForEach-Object { ($_.Group.Frequency | Measure-Object -Sum).Sum } }
}

Describe 'Get-WindFrequency' {
    It 'puts 0, 5, 345 and 360 degrees in the north sector' { (Get-Share (New-Record 5, 5, 5, 5 0, 5, 345, 360 | Get-WindFrequency))[0] | Should -Be 1 }

    It 'takes neither a calm nor VRB for north' {
        $table = Import-WindRecord (New-File a.csv 'speed (m/s),direction', '0,0', '3,VRB', '5,90', '5,90') | Get-WindFrequency
        (Get-Share $table)[0], $table.CalmFraction, $table.NoDirectionFraction | Should -Be 0, 0.25, 0.25
    }

    It 'fills <Sectors> sectors evenly from steps of <Step> degrees' -ForEach @(@{ Sectors = 8; Step = 10 }, @{ Sectors = 16; Step = 10 }, @{ Sectors = 12; Step = 22.5 }) {
        $records = New-Record (@(5) * 576) (1..(360 / $Step) | ForEach-Object { [math]::Round($_ * $Step) })
        Get-Share ($records | Get-WindFrequency -Sectors $Sectors) | ForEach-Object { Assert-Near $_ (1 / $Sectors) 1e-9 }
        ($records | Measure-WindRecord -GroupBy Sector -Sectors $Sectors).SampleCount | Should -Be (@(576 / $Sectors) * $Sectors)
    }

    It 'loses no speed off either end' {
        $table = New-Record 0, 0.01, 0.5, 97.5, 98 10 | Get-WindFrequency
        Assert-Near (($table.GetCells().Frequency | Measure-Object -Sum).Sum + $table.CalmFraction) 1 1e-12
    }

    It 'counts a speed with no direction in the all-sector fit' {
        $records = New-Record 2, 3, 4, 5, 9, 12 90, $null
        Assert-Like ($records | Get-WindFrequency | Get-WeibullFit) @{ SampleCount = 6; Scale = ($records | Get-WeibullFit).Scale }
    }

    It 'fits by sector as the records do' {
        $station = Get-SampleStation
        $direct, $tabled = ($station | Get-WeibullFit -GroupBy Sector), ($station | Get-WindFrequency -BinWidth 0.5 | Get-WeibullFit -GroupBy Sector)
        $tabled.Group | Should -Be $direct.Group
        0..11 | ForEach-Object { Assert-Near $tabled[$_].Scale $direct[$_].Scale 0.01 }
    }
}

Describe 'Sixteen points in eight sectors' {
    It 'share a point that lies on an edge, written as <Name>' -ForEach @(
        @{ Name = 'whole degrees'; Digits = 0 }, @{ Name = 'tenths'; Digits = 1 }
    ) {
        $points = 0..15 | ForEach-Object { [math]::Round(22.5 * $_, $Digits) }
        $records = New-Record (@(5) * 180) ($points + $points[1, 1])

        $sectors = $records | Measure-WindRecord -GroupBy Sector -Sectors 8

        $sectors.SampleCount | Should -Be 30, 30, 20, 20, 20, 20, 20, 20
    }
}
