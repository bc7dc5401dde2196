BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"

    function Import-Cups([string] $Header, [string] $Row) {
        Import-WindRecord (New-File cups.csv "Time,$Header", "2020-01-01 00:00,$Row") -AllSensors -Unit MetersPerSecond
    }

    $paired = New-File paired.csv @(
        'Time,Speed 80m A (m/s),Speed 80m A SD,Speed 80m A Max,Speed 80m B (m/s),Speed 80m B SD,Speed 80m B Max,Speed 40m (m/s),Dir 78m,Dir 38m,Temperature (C)'
        '2020-01-01 00:00,8,0.8,11,9,0.9,12,6,270,260,3'
        '2020-01-01 00:10,7,0.7,10,,,,5,280,265,4'
    )
}

Describe 'Import-WindRecord -AllSensors' {
    It 'gives each cup its own deviation and gust, the nearest vane and the temperature' {
        $series = Import-WindRecord $paired -AllSensors -AsSeries

        $series.Sensor | Should -Be 'Speed 40m (m/s)', 'Speed 80m A (m/s)', 'Speed 80m B (m/s)'
        $series.SampleCount | Should -Be 2, 2, 1
        Assert-Like $series[0].Records[0] @{ Speed = 6; Direction = 260; Temperature = 3; Height = 40 }
        Assert-Like $series[1].Records[0] @{ Speed = 8; SpeedDeviation = 0.8; Gust = 11; Direction = 270; Temperature = 3 }
        Assert-Like $series[2].Records[0] @{ Speed = 9; SpeedDeviation = 0.9; Gust = 12; Direction = 270; Temperature = 3 }
    }

    It 'matches the deviations of <Header>' -ForEach @(
        @{ Header = 'Spd80mN,Spd80mS,Spd80mNStd,Spd80mSStd'; Row = '8,9,0.8,0.9' }
        @{ Header = 'Spd80mN,Spd80mS,Spd80mSStd,Spd80mNStd'; Row = '8,9,0.9,0.8' }
        @{ Header = 'Avg speed 80m A,Avg speed 80m B,Std speed 80m B,Std speed 80m A'; Row = '8,9,0.9,0.8' }
        @{ Header = 'WS 80m,WS 80m SD,WS 80m,WS 80m SD'; Row = '8,0.8,9,0.9' }
        @{ Header = 'WS1_80m_Avg,WS1_80m_Std,WS2_80m_Avg,WS2_80m_Std'; Row = '8,0.8,9,0.9' }
    ) {
        $records = Import-Cups $Header $Row

        $records.SpeedDeviation | Should -Be 0.8, 0.9
        $records.Sensor | Select-Object -Unique | Should -HaveCount 2
    }

    It "lends no cup its partner's deviation" {
        (Import-Cups 'Spd80mN,Spd80mS,Spd80mNStd' '8,9,0.8').SpeedDeviation | Should -Be 0.8, $null
    }

    It 'gives each cup the vane on its boom' {
        (Import-Cups 'Speed 80m A,Speed 80m B,Direction 80m A,Direction 80m B' '8,9,100,105').Direction | Should -Be 100, 105
    }

    It 'reads the cups of one -Height' { (Import-WindRecord $paired -AllSensors -Height 80 -AsSeries).Height | Should -Be 80, 80 }

    It 'cannot go with -SpeedColumn' { Assert-Error { Import-WindRecord $paired -AllSensors -SpeedColumn 2 } InvalidArgument }

    It 'is named by the warning of a cup that was passed over' {
        Get-Warning { Import-WindRecord $paired } | Should -BeLike "*not from 'Speed 80m B (m/s)'*-AllSensors*"
        Get-Warning { Import-WindRecord $paired -AllSensors } | Should -BeNullOrEmpty
    }

    It 'reads a cup of unknown height, which -AllHeights names and the shear leaves out' {
        $path = New-File unplaced.csv 'Time,Speed 80m (m/s),Speed 40m (m/s),Speed spare (m/s)', '2020-01-01 00:00,8,4,7'

        $cups = Import-WindRecord $path -AllSensors

        $cups.Speed | Should -Be 8, 4, 7
        Get-Warning { Import-WindRecord $path -AllHeights } | Should -BeLike "*'Speed spare (m/s)', for want of a height*"
        Assert-Near ($cups | Get-WindShear).Exponent 1
    }

    It 'leaves -AllHeights with the first cup of each height and no sensor' {
        $series = Import-WindRecord $paired -AllHeights -AsSeries

        $series.Records.Speed | Should -Be 6, 5, 8, 7
        $series.Sensor | Should -Be $null, $null
    }
}

Describe 'Sensors' {
    BeforeAll { $cups = Import-WindRecord $paired -AllSensors }

    It 'are kept apart by an analysis' {
        $summaries = $cups | Measure-WindRecord

        $summaries.MeanSpeed | Should -Be 5.5, 7.5, 9
        $summaries.Sensor | Should -Be 'Speed 40m (m/s)', 'Speed 80m A (m/s)', 'Speed 80m B (m/s)'
    }

    It 'are each a point of the shear' {
        $shear = $cups | Get-WindShear

        Assert-Near $shear.Exponent ([math]::Log([math]::Sqrt(8 * 9) / 6) / [math]::Log(2))
        $shear.HeightCount | Should -Be 2
    }

    It 'of one height give no shear' { Assert-Error { $cups | Where-Object Height -EQ 80 | Get-WindShear } TooFewHeights }

    It 'come back whole from <Name>' -ForEach @(
        @{ Name = 'Export-WindRecord'; Trip = { $cups | Export-WindRecord "$TestDrive/back.csv"; Import-WindRecord "$TestDrive/back.csv" } }
        @{ Name = 'Export-Clixml'; Trip = { $cups | Export-Clixml "$TestDrive/back.xml"; Import-Clixml "$TestDrive/back.xml" } }
        @{ Name = 'Export-Csv'; Trip = { $cups | ConvertTo-Csv | ConvertFrom-Csv | ConvertTo-WindRecord } }
    ) {
        $names = 'Time', 'Sensor', 'Height', 'Speed', 'Direction', 'Gust', 'SpeedDeviation', 'Temperature'

        $back = & $Trip

        $back | Select-Object $names | ConvertTo-Json | Should -BeExactly ($cups | Select-Object $names | ConvertTo-Json)
    }

    It 'are told apart when appending' {
        $cups | Where-Object Sensor -NotLike '* B *' | Export-WindRecord "$TestDrive/archive.csv"

        $cups | Export-WindRecord "$TestDrive/archive.csv" -Append

        (Import-WindRecord "$TestDrive/archive.csv" -AsSeries).SampleCount | Should -Be 2, 2, 1
    }

    It 'stay text in an export' {
        $cups[0] | ConvertTo-WindRecord -Sensor '=1+1' | Export-WindRecord "$TestDrive/formula.csv"

        (Import-Csv "$TestDrive/formula.csv").Sensor | Should -Be "'=1+1"
        (Import-WindRecord "$TestDrive/formula.csv").Sensor | Should -Be '=1+1'
    }

    It 'label exported frequency tables' {
        $cups | Get-WindFrequency | Export-WindFrequency "$TestDrive/tables.csv"

        (Import-WindFrequency "$TestDrive/tables.csv").Sensor | Should -Be 'Speed 40m (m/s)', 'Speed 80m A (m/s)', 'Speed 80m B (m/s)'
    }
}
