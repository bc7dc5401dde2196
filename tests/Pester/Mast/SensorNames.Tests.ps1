BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"

    function Import-Row([string] $Header, [string] $Values, [string[]] $Above) {
        Import-WindRecord (New-File mast.csv (@($Above) + "Date/Time,$Header", "2020-01-13 00:00,$Values")) -AllSensors
    }
}

Describe 'The names of a mast''s sensors' {
    It 'are found under remarks in a TOA5 file' {
        $path = New-File logger.dat 'TOA5,Ridge', 'Checked in May,,', 'TIMESTAMP,Spd80mN,Spd80mS', 'TS,m/s,m/s', ',Avg,Avg', '2020-01-13 00:00,5,6'

        (Import-WindRecord $path -AllSensors).Sensor | Should -Be Spd80mN, Spd80mS
    }

    It 'make no cup of a minimum that follows a number' {
        (Import-Row 'WS80Min,WS80Avg,WS80Max' '2,5,9').Speed | Should -Be 5
    }

    It 'give the temperature under <Header>' -ForEach @(
        @{ Header = 'Ch1_Anem_80.00m_N_Avg_m/s [m/s],Other,Ch16_Analog_10.00m_N_Avg_C [°C]'; Above = 'Created 10-05-2019 14:36 by Windographer 4.1.14' }
        @{ Header = 'Speed 80m (m/s),Delta Temp 80m,Temp 3m'; Above = '' }
        @{ Header = '风速(m/s),Other,温度(°)'; Above = '' }
    ) {
        (Import-Row $Header '5,0.4,12' -Above $Above).Temperature | Should -Be 12
    }

    It 'give each cup the vane of its boom' {
        $cups = Import-Row 'Anem_58m_E_m/s,Anem_58m_S_m/s,Vane_57m_S_Deg,Vane_57m_E_Deg' '5,6,200,210'

        $cups | Sort-Object Speed | ForEach-Object Direction | Should -Be 210, 200
    }

    It 'give the height after H, beside a boom''s bearing' {
        $cups = Import-Row 'H92B180_Ws_avg,H58B120_Ws_avg,H58B240_Ws_avg' '7,6,5'

        $cups | Sort-Object Speed | ForEach-Object Height | Should -Be 58, 58, 92
    }

    It 'give a thermometer its bare height' {
        $cups = Import-Row 'a80_wind_speed,a20_wind_speed,t5_temperature,t76_temperature' '7,6,12,11'

        $cups | Sort-Object Height | ForEach-Object Temperature | Should -Be 12, 11
    }

    It 'know a ring above as the sign of degrees' {
        $cup = Import-Row "Wind speed at hub (m/s),Wind speed at hub ($([char] 0x02DA))" '5,80'

        $cup.Speed, $cup.Direction | Should -Be 5, 80
    }
}
