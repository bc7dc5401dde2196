BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Get-WindFileInfo' {
    It 'says what it detected, and accounts for every row' {
        $info = Get-WindFileInfo (New-File a.csv 'Title', 'Datum;Wind (km/h);Richtung', '13.01.2020;5,5;N', '14.01.2020;;N', '15.01.2020;x;N')
        $info.Delimiter, $info.HeaderLine, $info.SpeedColumn, $info.Unit, $info.DateOrder | Should -Be ';', 2, 'Wind (km/h)', 'km/h', 'DayFirst'
        $info.RowsRead, $info.RowsMissing, $info.RowsUnreadable, $info.RecordCount | Should -Be 3, 1, 1, 1
        "$($info.Notes)" | Should -BeLike '*a day is above 12*'
    }

    It 'describes a file that has no speeds' {
        (Get-WindFileInfo (New-File b.csv 'time,speed (m/s)', '2020-01-01,')).RowsMissing | Should -Be 1
    }
}
