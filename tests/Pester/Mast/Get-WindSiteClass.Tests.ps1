BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    . "$PSScriptRoot/TurbulentWind.ps1"

    function Get-Check($Class, $Name) { $Class.GetChecks() | Where-Object Name -EQ $Name }

    $year = New-TurbulentWind -Mean 6
    $month = New-TurbulentWind -Mean 6.5 -Days 30
    $mast = ($month | ConvertTo-WindHeight 40 -Exponent 0.22), $month
}

Describe 'Get-WindSiteClass on real masts' {
    It 'gives the expected category for <_>' -ForEach 'bReeze 40 m', 'Mt Tom 37 m A' {
        $expected = (Get-Expected mast 'Turbulence, bins of 8 to 15 m/s')[$_]

        $class = Import-RealCup $_ | Get-WindSiteClass

        $class.TurbulenceCategory, (Get-Check $class Turbulence).Speed | Should -Be $expected.category, $expected.at_bin
        $class.SampleCount | Should -Be $expected.records
        Assert-Near $class.RequiredIref $expected.needed_Iref -Absolute 5e-5
        Assert-Near $class.RepresentativeIntensity15 $expected.representative_TI15 -Absolute 5e-5
        Assert-Near $class.MeanSpeed $expected.mean_speed -Absolute 5e-5
    }

    It 'says that Mt Tom needs more above the range that is checked' {
        $class = Import-RealCup 'Mt Tom' | Get-WindSiteClass

        (Get-Check $class Turbulence).Note | Should -BeLike '*17 m/s needs 0.187*'
    }

    It 'gives two days a category from thin classes, and no class' {
        $class = Get-WindSiteClass (Get-SharedPath 'toa5/*')

        $class.TurbulenceCategory | Should -Not -BeNullOrEmpty
        $class.Class | Should -BeNull
        $class.Caveats | Should -Match FewDeviations
    }
}

Describe 'The class' {
    It 'of a light wind is III, with each check''s value, limit and margin' {
        $class = $year | Get-WindSiteClass

        $class.Class, $class.TurbulenceCategory | Should -Be III, B
        $class.GetChecks().Name | Should -Be ExtremeWind, MeanSpeed, Distribution, Turbulence, Shear, AirDensity, Inflow, Terrain, Wakes
        Assert-Like (Get-Check $class MeanSpeed) @{ Value = 6; Limit = 7.5; Margin = 1.5 } 0.03
        Assert-Like (Get-Check $class Distribution) @{ Speed = 8; Value = [math]::Exp(-[math]::PI / 4 * 64 / 36); Limit = [math]::Exp(-[math]::PI / 4 * 64 / 56.25) } 0.03
        Assert-Like (Get-Check $class ExtremeWind) @{ Value = ($year | Get-ExtremeFit).Level50; Limit = 37.5 }
    }

    It 'of a Rayleigh wind of <Mean> m/s is <Expected>' -ForEach @(
        @{ Mean = 7.2; Expected = 'III' }, @{ Mean = 8; Expected = 'II' }, @{ Mean = 9.3; Expected = 'I' }, @{ Mean = 10.5; Expected = 'S' }
    ) {
        $class = New-TurbulentWind -Mean $Mean | Get-WindSiteClass

        $class.Class | Should -Be $Expected
    }

    It 'has a reservation where one year''s mean is near the limit' {
        $near, $far = (New-TurbulentWind -Mean 7.2), $year | ForEach-Object { Get-Check ($_ | Get-WindSiteClass) MeanSpeed }

        $near.Status, $far.Status | Should -Be Caution, Pass
    }

    It 'follows from an hourly 50-year wind of <Level> m/s as <Provisional>, <Status>' -ForEach @(
        @{ Level = 36; Provisional = 'III'; Expected = $null; Status = 'Unknown' }
        @{ Level = 44; Provisional = 'I'; Expected = 'I'; Status = 'Caution' }
        @{ Level = 53; Provisional = 'S'; Expected = 'S'; Status = 'Fail' }
    ) {
        # Ten annual maxima at the quantiles of a Gumbel with a scale of 0.5 m/s.
        $storm = { $Level + 0.5 * ([math]::Log(-[math]::Log(0.98)) - [math]::Log(-[math]::Log(($args[0] + 0.5) / 10))) }

        $class = New-TurbulentWind -Mean 5 -Days 3653 -Minutes 60 -Storm $storm | Get-WindSiteClass

        $check = Get-Check $class ExtremeWind
        Assert-Near $check.Value $Level -Absolute 0.3
        $class.Class, $class.ProvisionalClass, $check.Status | Should -Be $Expected, $Provisional, $Status
    }

    It 'is withheld from <Name>' -ForEach @(
        @{ Name = 'a short record'; Wind = { $month }; Why = '*shorter than a year*' }
        @{ Name = 'a selection'; Wind = { $year | Select-WindRecord -MaximumSpeed 10 }; Why = '*selection*' }
        @{ Name = 'daily means'; Wind = { (Get-SampleStation) | Repair-WindRecord -Average 1d }; Why = '*means of 24 hours*' }
        @{ Name = 'numbers without times'; Wind = { 1..20 }; Why = '*timestamps*' }
        @{
            Name = 'a predicted wind'; Why = '*predicted*'
            Wind = { (Get-SampleMast)[0] | ConvertTo-LongTermWind -Reference "$root/examples/data/simulated-reference.csv.gz" }
        }
    ) {
        $class = & $Wind | Get-WindSiteClass

        $class.Class, $class.Level50 | Should -Be $null, $null
        $class.Caveats | Should -Match UnprovenClass
        (Get-Check $class ExtremeWind).Status | Should -Be Unknown
        (Get-Check $class ExtremeWind).Note | Should -BeLike $Why
    }

    It 'is indicative, and says what was not checked and why' {
        $class = $year | Get-WindSiteClass

        $unknown = $class.GetChecks() | Where-Object Status -EQ Unknown

        $unknown.Name | Should -Be Shear, AirDensity, Inflow, Terrain, Wakes
        $unknown.Note | Should -Match '\w+\.$'
        $class.Verdict | Should -BeLike '*hub at 80 m*indicative*Shear, AirDensity, Inflow, Terrain, Wakes.'
    }
}

Describe 'The turbulence category' {
    It 'for an Iref of <Iref> is <Fourth>, and <Third> in edition 3' -ForEach @(
        @{ Iref = 0.11; Fourth = 'C'; Third = 'C' }, @{ Iref = 0.13; Fourth = 'B'; Third = 'B' }, @{ Iref = 0.15; Fourth = 'A'; Third = 'A' }
        @{ Iref = 0.17; Fourth = 'A+'; Third = 'S' }, @{ Iref = 0.19; Fourth = 'S'; Third = 'S' }
    ) {
        $wind = New-TurbulentWind -Mean 6.5 -Iref $Iref -Days 30

        $classes = 4, 3 | ForEach-Object { $wind | Get-WindSiteClass -Edition $_ }

        $classes.TurbulenceCategory | Should -Be $Fourth, $Third
        Assert-Near $classes[0].RequiredIref $Iref -Absolute 0.005
    }

    It 'is doubted where the classes are thin' {
        $class = New-TurbulentWind -Mean 6 -Days 2 | Get-WindSiteClass

        $class.TurbulenceCategory | Should -Not -BeNullOrEmpty
        $class.Caveats | Should -Match FewDeviations
    }

    It 'is missing without deviations, and the class stays' {
        $class, $warnings = (Get-SampleStation | Get-WindSiteClass), (Get-Warning { 1..20 | Get-WindSiteClass })

        $class.TurbulenceCategory | Should -BeNull
        $class.ProvisionalClass | Should -Be III
        "$warnings" | Should -BeLike '*no turbulence category*'
    }
}

Describe 'A mast' {
    It 'is classed at its top, with its own shear' {
        $class = $mast | Get-WindSiteClass

        Assert-Like $class @{ Height = 80; ShearExponent = 0.22 }
        $class.Caveats | Should -Not -Match ScaledHeight
    }

    It 'is read at all the heights of a path' {
        $mast | Export-WindRecord "$TestDrive/mast.csv"

        $class = Get-WindSiteClass "$TestDrive/mast.csv"

        Assert-Like $class @{ Height = 80; ShearExponent = 0.22 } 0.001
    }

    It 'is brought to -Height by <Name>' -ForEach @(
        @{ Name = 'its own shear'; Given = { @{} }; Exponent = 0.22 }
        @{ Name = 'a number'; Given = { @{ Shear = 0.1 } }; Exponent = 0.1 }
        @{ Name = 'a result'; Given = { @{ Shear = $month, ($month | ConvertTo-WindHeight 20 -Exponent 0.3) | Get-WindShear -GroupBy Hour } }; Exponent = 0.3 }
    ) {
        $shear, $mean = (& $Given), ($month | Measure-WindRecord).MeanSpeed

        $class = $mast | Get-WindSiteClass -Height 120 @shear

        Assert-Like $class @{ Height = 120; ShearExponent = $Exponent; MeanSpeed = $mean * [math]::Pow(1.5, $Exponent) }
        $class.Caveats | Should -Match ScaledHeight
    }

    It 'is not joined to another file that names no station' {
        $files = 30, 60 | ForEach-Object { New-File "at$_.csv" "Speed $_ m (m/s)", 5, 6, 7 }

        $classes = Get-WindSiteClass $files

        $classes.Height | Should -Be 30, 60
        $classes.ShearExponent | Should -Be $null, $null
    }

    It 'keeps the sensors at its top apart, with the shear of all its cups' {
        $cups = foreach ($sensor in @{ Name = 'N'; Exponent = 0.1 }, @{ Name = 'S'; Exponent = 0.2 }) {
            foreach ($height in 40, 80) {
                $month.Records | Select-Object -First 100 | ForEach-Object {
                    @{ Time = $_.Time; Speed = $_.Speed * [math]::Pow($height / 80, $sensor.Exponent); Height = $height; Sensor = $sensor.Name }
                }
            }
        }

        $classes = $cups | Get-WindSiteClass

        $classes.Sensor | Should -Be N, S
        $classes | ForEach-Object { Assert-Near $_.ShearExponent ((0.1 + 0.2) / 2) }
    }

    It 'needs a shear to leave its one height' { Assert-Error { $month | Get-WindSiteClass -Height 120 } TooFewHeights '*-Shear*' }

    It 'refuses a -Shear of <_>' -ForEach 'steep', 7 { Assert-Error { $month | Get-WindSiteClass -Shear $_ } InvalidArgument '*exponent*' }
}

Describe 'The other checks' {
    It 'give a shear of <Shear> a margin of <Margin> in edition <Edition>' -ForEach @(
        @{ Shear = 0.22; Edition = 4; Margin = 0.03; Failed = $null }, @{ Shear = 0.22; Edition = 3; Margin = -0.02; Failed = 'Shear' }
        @{ Shear = 0.02; Edition = 4; Margin = -0.03; Failed = 'Shear' }, @{ Shear = 0.02; Edition = 3; Margin = 0.02; Failed = $null }
    ) {
        $class = $month | Get-WindSiteClass -Shear $Shear -Edition $Edition

        Assert-Near (Get-Check $class Shear).Margin $Margin
        $class.FailedChecks | Should -Be $Failed
    }

    It 'let a light wind make up for dense air only in edition 4' {
        $checks = 4, 3 | ForEach-Object { Get-Check ($year | Get-WindSiteClass -AirDensity 1.3 -Edition $_) AirDensity }

        $checks.Status | Should -Be Caution, Fail
        (Get-Check ($month | Get-WindSiteClass -AirDensity 1.3) AirDensity).Status | Should -Be Unknown
    }

    It 'convert only their speeds to another unit' {
        $checks = ($month | Get-WindSiteClass).GetChecks() | ConvertTo-WindUnit km/h

        $checks[1].Limit, $checks[3].Limit | Should -Be 27, 0.14
    }
}
