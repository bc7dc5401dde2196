BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Import-PowerCurve' {
    It 'gives <Name> its highest power' -ForEach @(
        @{ Name = 'NREL*'; Rated = 5000.92 }, @{ Name = 'Bergey*'; Rated = 12.555 }, @{ Name = '*V80*'; Rated = 2000 }, @{ Name = '*V112*'; Rated = 3075 }
    ) {
        (Import-PowerCurve (Get-SharedPath "power-curves/$Name")).RatedPower | Should -Be $Rated
    }

    It 'picks the table nearest the air density' {
        (Import-PowerCurve (Get-SharedPath 'power-curves/*V112*') -AirDensity 1.06).AirDensity | Should -Be 1.05
    }

    It 'reads <Header>' -ForEach @(
        @{ Header = 'Wind speed (m/s),Power (W)'; Rows = '3,0', '4,1500000' }
        @{ Header = 'v;P [MW]'; Rows = '3;0', '4;1,5' }
        @{ Header = 'Cp,Power kW,Hub height wind speed'; Rows = '0,0,3', '0.4,"1,500",4' }
    ) {
        $curve = Import-PowerCurve (New-File curve.csv (@($Header) + $Rows))
        2.9, 3.5, 4, 4.1 | ForEach-Object { $curve.Power($_) } | Should -Be 0, 750, 1500, 0
    }

    It 'warns of an assumed unit, and refuses a bad row' {
        Get-Warning { Import-PowerCurve (New-File a.csv 'speed,power', '3,0', '4,9') } | Should -BeLike '*kW is assumed*'
        Assert-Error { Import-PowerCurve (New-File b.csv 'speed,power kW', '3,0', '4,', '5,9') } InvalidPowerCurve '*Row 2*'
    }

    It 'reads no DTD or external entity' {
        $secret = [uri]::new((New-File secret.txt secret), 'Absolute').AbsoluteUri
        Assert-Error { Import-PowerCurve (New-File a.wtg "<!DOCTYPE W [<!ENTITY x SYSTEM '$secret'>]>", '<W>&x;</W>') } InvalidPowerCurve '*DTD*'
    }
}
