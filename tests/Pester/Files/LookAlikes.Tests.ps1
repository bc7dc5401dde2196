BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'The number of a sensor' {
    It 'is no height above the unit <Unit>' -ForEach @{ Unit = 'meters/second'; Speed = 5 }, @{ Unit = 'meters per second'; Speed = 5 },
    @{ Unit = 'miles/hour'; Speed = 2.2352 } {
        $record = Import-WindRecord (New-File logger.csv 'Time,WS_2', "TS,$Unit", '2020-01-01 00:00,5', '2020-01-01 00:10,5') | Select-Object -First 1

        $record.Height | Should -BeNullOrEmpty
        Assert-Near $record.Speed $Speed
    }

    It 'is no height before _ms' {
        $cups = Import-WindRecord (New-File logger.csv 'Time,WS1_ms_Avg,WS2_ms_Avg', '2020-01-01 00:00,5,6') -AllSensors

        $cups.Speed | Should -Be 5, 6
        $cups | Where-Object Height | Should -BeNullOrEmpty
    }
}
