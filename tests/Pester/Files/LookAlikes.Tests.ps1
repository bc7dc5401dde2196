BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'The number of a sensor' {
    It 'is no height above the unit <Unit>' -ForEach @{ Unit = 'meters/second'; Speed = 5 }, @{ Unit = 'meters per second'; Speed = 5 },
    @{ Unit = 'miles/hour'; Speed = 2.2352 } {
        $record = Import-WindRecord (New-File logger.csv 'Time,WS_2', "TS,$Unit", '2020-01-01 00:00,5', '2020-01-01 00:10,5') | Select-Object -First 1

        $record.Height | Should -BeNullOrEmpty
        Assert-Near $record.Speed $Speed
    }

    It 'is no height in <_>' -ForEach 'WS1_ms_Avg,WS2_ms_Avg', 'Vitesse1_moy,Vitesse2_moy', 'Anemometer1_Mittel,Anemometer2_Mittel',
    'Vitesse 10 mn A,Vitesse 10 mn B' {
        $cups = Import-WindRecord (New-File logger.csv "Time,$_", '2020-01-01 00:00,5,6') -AllSensors

        $cups.Speed | Should -Be 5, 6
        $cups | Where-Object Height | Should -BeNullOrEmpty
    }
}

Describe 'A clock with a point' {
    It 'reads <Clocks> as <Times>' -ForEach @(
        @{ Clocks = '13.00', '13.10', '13.50', '14.00'; Times = '13:00', '13:10', '13:50', '14:00' }
        @{ Clocks = '13.00', '13.30', '14.00', '14.30'; Times = '13:00', '13:30', '14:00', '14:30' }
        @{ Clocks = '13.0', '13.5', '14.0', '14.5'; Times = '13:00', '13:30', '14:00', '14:30' }
        @{ Clocks = '13.00', '13.25', '13.50', '13.75'; Times = '13:00', '13:15', '13:30', '13:45' }
    ) {
        $path = New-File clock.csv (@('Date;Time;Speed (m/s)') + ($Clocks | ForEach-Object { "13.02.2024;$_;5,2" }))

        (Import-WindRecord $path).Time | ForEach-Object ToString 'HH\:mm' | Should -Be $Times
    }

    It 'stays in decimal hours for one odd row' {
        $clocks = @(0..44 | ForEach-Object { $_ / 2 }) + 22.48

        $records = Import-WindRecord (New-File clock.csv (@('Date,Hour,Speed (m/s)') + ($clocks | ForEach-Object { "2024-02-13,$_,5" })))

        $records[1].Time.Minute | Should -Be 30
    }
}

Describe 'A name that is also a part of the time' {
    It 'gives <Time> under <Header>' -ForEach @(
        @{ Header = 'Date,Hour,Speed (m/s),Min,Max'; Row = '2024-01-13,7,5.1,2.3,8.0'; Time = '2024-01-13 07:00' }
        @{ Header = 'Date,Hour,Min,Max,Speed (m/s)'; Row = '2024-01-13,7,2,8,5.1'; Time = '2024-01-13 07:00' }
        @{ Header = 'Date,Hour,Min,Speed (m/s),Max'; Row = '2024-01-13,7,20,5.1,8.0'; Time = '2024-01-13 07:20' }
        @{ Header = 'Date,HOUR-MST,Min,Speed (m/s)'; Row = '2024-01-13,7,20,5.1'; Time = '2024-01-13 07:20' }
        @{ Header = 'Date,Hour,Min,Mean,Speed (m/s)'; Row = '2024-01-13,7,20,5,5.1'; Time = '2024-01-13 07:20' }
        @{ Header = 'Fecha,HR,Velocidad viento (m/s)'; Row = '2024-01-13,82,5.1'; Time = '2024-01-13 00:00' }
        @{ Header = 'Date,HR,Speed (m/s)'; Row = '2024-01-13,7,5.1'; Time = '2024-01-13 07:00' }
        @{ Header = 'Date,HR,Speed (m/s)'; Row = '2024-01-13,0730,5.1'; Time = '2024-01-13 07:30' }
    ) {
        (Import-WindRecord (New-File parts.csv $Header, $Row)).Time | Should -Be ([datetime] $Time)
    }
}

Describe 'A remark in a legend' {
    It 'gives <Speed> for <Legend>' -ForEach @(
        @{ Legend = 'wind speed (m/s), resolution 0.1'; Speed = 7 }
        @{ Legend = 'wind speed in m/s, accuracy: +/- 0.1 m/s'; Speed = 7 }
        @{ Legend = 'velocidade do vento nos últimos 10 min em m/s'; Speed = 7 }
        @{ Legend = 'wind speed (m/s), to the nearest 0.1 m/s'; Speed = 7 }
        @{ Legend = 'wind speed in m/s, converted from knots'; Speed = 7 }
        @{ Legend = 'wind speed (in 0.1 m/s)'; Speed = 0.7 }
    ) {
        $record = Import-WindRecord (New-File legend.csv "# WS: $Legend", 'Time,WS', '2024-01-13 00:00,7')

        Assert-Near $record.Speed $Speed
    }
}

Describe 'A weekday that is also a month' {
    It 'reads <_>' -ForEach 'mar 16/01/2024;10:00', 'mar. 16.01.2024;10:00', 'martes, 2024-01-16;10:00', 'mar 16 ene 2024;10:00' {
        $record = Import-WindRecord (New-File weekday.csv 'Fecha;Hora;Viento (m/s)', "$_;5,2")

        $record.Time | Should -Be ([datetime] '2024-01-16 10:00')
    }
}

Describe 'Fahrenheit that starts in winter' {
    BeforeAll {
        $rows = 0..999 | ForEach-Object { "$(([datetime] '2024-01-01').AddHours($_).ToString('s')),10,$($_ -lt 600 ? 32 : 68 + $_ % 10),3" }
    }

    It 'is known by its summer' {
        $records = Import-WindRecord (New-File air.csv (@('Time,Speed (kt),Temp,Other') + $rows))

        $records[0, -1].Temperature | ForEach-Object { [math]::Round($_, 6) } | Should -Be 0, 25
    }

    It 'is not suggested by a code for missing' {
        $coded = 0..999 | ForEach-Object { "$(([datetime] '2024-01-01').AddHours($_).ToString('s')),10,$($_ % 10 -eq 9 ? 88.8 : 12)" }

        (Import-WindRecord (New-File coded.csv (@('Time,Speed (m/s),Temp') + $coded)) -MissingValue 88.8)[0].Temperature | Should -Be 12
    }

    It 'keeps Meteostat''s speeds from passing for km/h' {
        (Import-WindRecord (New-File meteostat.csv (@('time,wspd,temp,coco') + $rows)) | Measure-WindRecord).Caveats | Should -Match AssumedUnit
    }
}

Describe 'A word that is also a unit' {
    It 'gives <Celsius> °C under <Name>' -ForEach @(
        @{ Name = 'Air temperature at height of 2 m (°C)'; Celsius = 41 }
        @{ Name = 'Air temperature at height of 2 m'; Celsius = 41 }
        @{ Name = 'Temperature of the air'; Celsius = 41 }
        @{ Name = 'Temperature type K (°C)'; Celsius = 41 }
        @{ Name = 'Temp (oF)'; Celsius = 5 }
        @{ Name = 'Temp_oF_Avg'; Celsius = 5 }
    ) {
        $record = Import-WindRecord (New-File air.csv "Time,Speed (m/s),$Name", '2024-01-13 00:00,7,41')

        Assert-Near $record.Temperature $Celsius
    }

    It 'gives way to the unit of speed in brackets' {
        (Import-WindRecord (New-File vento.csv 'Data,Velocidade do vento nos 10 m (m/s)', '2024-01-13 00:00,7')).Speed | Should -Be 7
    }
}

Describe 'A name that only sounds like a reading' {
    It 'gives <Property> <Value> under <Names>' -ForEach @(
        @{ Names = 'Pression atm.,Other'; Row = '1000,1'; Property = 'Pressure'; Value = 1000 }
        @{ Names = 'Lufttryck på stationsnivå,Other'; Row = '1000,1'; Property = 'Pressure'; Value = 1000 }
        @{ Names = 'Dew point depression (C),Pressure (hPa)'; Row = '3,1000'; Property = 'Pressure'; Value = 1000 }
        @{ Names = 'Pressure altitude (ft),Pressure (hPa)'; Row = '850,1000'; Property = 'Pressure'; Value = 1000 }
        @{ Names = 'Pressure change 3h (hPa),Pressure (hPa)'; Row = '1.2,1000'; Property = 'Pressure'; Value = 1000 }
        @{ Names = 'Innentemperatur (°C),Außentemperatur (°C)'; Row = '21,3'; Property = 'Temperature'; Value = 3 }
        @{ Names = 'Température intérieure,Température'; Row = '21,3'; Property = 'Temperature'; Value = 3 }
        @{ Names = 'Temp In,Temp Out'; Row = '21,3'; Property = 'Temperature'; Value = 3 }
        @{ Names = 'Direktstrahlung (W/m2),Richtung (°)'; Row = '200,120'; Property = 'Direction'; Value = 120 }
        @{ Names = 'Dir Norm Irr (W/m2),Direction (deg)'; Row = '200,120'; Property = 'Direction'; Value = 120 }
        @{ Names = 'Pressure (atm),Other'; Row = '1,1'; Property = 'Pressure'; Value = 1013.25 }
    ) {
        $record = Import-WindRecord (New-File names.csv "Time,Speed (m/s),$Names", "2024-01-13 00:00,7,$Row")

        Assert-Near $record.$Property $Value
    }
}
