BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"

    # Each table is straight from nothing at 0 m/s to its own power at 20 m/s.
    function New-Wtg([object[]] $Tables) {
        $xml = $Tables | ForEach-Object {
            "<PerformanceTable AirDensity='$($_.Density)'><DataPoint WindSpeed='0' PowerOutput='0'/>"
            "<DataPoint WindSpeed='20' PowerOutput='$(1000 * $_.Kilowatts)'/></PerformanceTable>"
        }
        New-File turbine.wtg (@('<WindTurbineGenerator>') + $xml + '</WindTurbineGenerator>')
    }
}

Describe 'The numbers of a power curve' {
    It 'reads points as thousands beside decimal commas' {
        $curve = Import-PowerCurve "$root/tests/fixtures/cases/curve-thousands-point.csv"

        $curve.RatedPower | Should -Be 2300
    }

    It 'reads <Powers> under <Header>' -ForEach @(
        @{ Header = 'Power (K W)'; Powers = '0', '980', '1850'; Expected = 0, 980, 1850 }
        @{ Header = 'Power (kW)'; Powers = '0', '980', '1.850'; Expected = 0, 980, 1850 }
        @{ Header = 'Power (kW)'; Powers = '(5)', '980', '1 850'; Expected = -5, 980, 1850 }
        @{ Header = 'Power (kW)'; Powers = '0', '1.125', '20'; Expected = 0, 1.125, 20 }
        @{ Header = 'Power (kW)'; Powers = '0.5', '1.125', '120'; Expected = 0.5, 1.125, 120 }
        @{ Header = 'Power (W)'; Powers = '0', '980.000', '1.850.000'; Expected = 0, 980, 1850 }
        @{ Header = 'Power V90-2.0MW (kW)'; Powers = '0', '980', '1850'; Expected = 0, 980, 1850 }
        @{ Header = 'Power V90-2.0MW'; Powers = '0', '980', '1850'; Expected = 0, 980, 1850 }
        @{ Header = 'Power w/o losses (kW)'; Powers = '0', '980', '1850'; Expected = 0, 980, 1850 }
        @{ Header = 'Power 10 kW turbine (W)'; Powers = '0', '4000', '9000'; Expected = 0, 4, 9 }
        @{ Header = 'Power (MW)'; Powers = '0', '1,250', '2,500'; Expected = 0, 1250, 2500 }
    ) {
        $path = New-File curve.csv "Speed (m/s);$Header", "3;$($Powers[0])", "7;$($Powers[1])", "9;$($Powers[2])"

        $curve = Import-PowerCurve $path

        3, 7, 9 | ForEach-Object { $curve.Power($_) } | Should -Be $Expected
    }
}

Describe 'A row of units under a power curve''s header' {
    It 'counts after a name that ends in a number' {
        $path = New-File curve.csv 'Wind speed,Power V90', 'm/s,W', '3,0', '7,980000', '9,1850000'

        (Import-PowerCurve $path).RatedPower | Should -Be 1850
    }
}

Describe 'A .pow file' {
    It 'has a power for each whole speed, between its cut-in and cut-out' {
        $values = @('Invented', 50, 0, 20, 3) + (1..30 | ForEach-Object { 10 * $_ }) + 'A note'
        $path = New-File turbine.pow ($values | ForEach-Object { "`"$_`"" })

        $curve = Import-PowerCurve $path

        $curve.Name | Should -Be Invented
        $curve.RotorDiameter | Should -Be 50
        2, 3, 20, 21 | ForEach-Object { $curve.Power($_) } | Should -Be 0, 30, 200, 0
        Assert-Error { Import-WindRecord $path } WrongFormat '*Import-PowerCurve*'
    }

    It 'gives the Enercon E82 its table' {
        $curve = Import-PowerCurve (Get-SharedPath 'found/curve-pow/*')

        3, 10, 25, 26 | ForEach-Object { $curve.Power($_) } | Should -Be 25, 1580, 2350, 0
    }
}

Describe 'A .wtg file with several densities' {
    BeforeAll {
        $tables = @{ Density = 1.2; Kilowatts = 2000 }, @{ Density = 1.0; Kilowatts = 1000 }, @{ Density = 1.0; Kilowatts = 500 }
        $turbine = Import-PowerCurve (New-Wtg $tables)
    }

    It 'gives <Expected> kW at <Density> kg/m3' -ForEach @(
        @{ Density = 1.0; Expected = 500 }
        @{ Density = 1.05; Expected = 625 }
        @{ Density = 1.2; Expected = 1000 }
        @{ Density = 0.729; Expected = 450 }
        @{ Density = 1.2 * 1.331; Expected = 1100 }
    ) {
        $energy = 9, 10, 11 | Measure-WindEnergy $turbine -AirDensity $Density

        Assert-Near $energy.MeanPower $Expected
    }

    It 'keeps its tables when it is saved' {
        $turbine | Export-Clixml "$TestDrive/turbine.xml"

        $energy = 9, 10, 11 | Measure-WindEnergy (Import-Clixml "$TestDrive/turbine.xml") -AirDensity 1.05

        Assert-Near $energy.MeanPower 625
    }

    It "gives a model the yield of the maker's own table" {
        $path = Get-SharedPath 'power-curves/*V112*'
        $model = New-WeibullModel -Shape 2 -Scale 8
        $own = $model | Measure-WindEnergy (Import-PowerCurve $path -AirDensity 1.0)

        $asked = $model | Measure-WindEnergy (Import-PowerCurve $path) -AirDensity 1.0

        Assert-Near $asked.AnnualEnergy $own.AnnualEnergy
    }
}
