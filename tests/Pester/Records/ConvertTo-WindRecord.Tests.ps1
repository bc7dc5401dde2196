BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'ConvertTo-WindRecord' {
    It 'reads text as people write it, and a blank as missing' {
        $rows = 'at;v;from', '01/02/2020 10:00;7,2;NNE', '02/02/2020 10:00;;90', '13/02/2020 10:00;3.6;VRB', '14/02/2020 10:00;0;0' | ConvertFrom-Csv -Delimiter ';'
        $records = $rows | ConvertTo-WindRecord -SpeedProperty v -DirectionProperty from -TimeProperty at -Unit KilometersPerHour -Station A -Height 2
        $records.Speed | Should -Be 2, 1, 0
        $records.Direction | Should -Be 22.5, $null, $null
        $records[0].Time, $records[0].Station, $records[0].Height | Should -Be ([datetime] '2020-02-01 10:00'), A, 2
    }

    It 'takes the values of a REST call or a database' {
        $record = '{"time": "2020-06-01T12:00:00+02:00", "wind_kph": 36}' | ConvertFrom-Json | ConvertTo-WindRecord -SpeedProperty wind_kph
        $record.Time, $record.Speed | Should -Be ([datetime] '2020-06-01 10:00'), 10
        $table = [System.Data.DataTable]::new()
        $null = $table.Columns.Add('Speed', [decimal]), $table.Rows.Add(4.5), $table.Rows.Add([DBNull]::Value)
        ($table | ConvertTo-WindRecord).Speed | Should -Be 4.5
    }

    It 'makes records of the gusts' {
        (New-Record 5 -With @{ Gust = 9 } | ConvertTo-WindRecord -SpeedProperty Gust).Speed | Should -Be 9
    }

    It 'names a property that is absent, and dates that are ambiguous' {
        Assert-Error { [pscustomobject] @{ v = 1 } | ConvertTo-WindRecord } UnsupportedInput "*no property 'Speed'*v*"
        Assert-Error { @{ Speed = 1 } | ConvertTo-WindRecord -TimeProperty at } UnsupportedInput "*'at'*"
        Assert-Error { @{ Speed = 1; Time = '01/02/2020' } | ConvertTo-WindRecord } AmbiguousDateOrder
    }
}

Describe 'The other readings of a piped object' {
    It 'are missing where they are codes, as in a file' {
        $record = 'Speed,Gust,Temperature,Pressure', '5,999.9,-99.9,9999' | ConvertFrom-Csv | ConvertTo-WindRecord

        $record.Speed, $record.Gust, $record.Temperature, $record.Pressure | Should -Be 5, $null, $null, $null
    }

    It 'get a warning where they are no number' {
        Get-Warning { @{ Speed = 5; Temperature = 'iced' } | ConvertTo-WindRecord } | Should -BeLike "*1 value*'iced'*"
    }
}
