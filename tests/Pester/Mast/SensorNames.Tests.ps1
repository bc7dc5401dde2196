BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"

    function Import-Row([string] $Header, [string] $Values, [string[]] $Above) {
        Import-WindRecord (New-File mast.csv (@($Above) + "Date/Time,$Header", "2020-01-13 00:00,$Values")) -AllSensors
    }
}

Describe 'The names of a mast''s sensors' {
    It 'know a ring above as the sign of degrees' {
        $cup = Import-Row "Wind speed at hub (m/s),Wind speed at hub ($([char] 0x02DA))" '5,80'

        $cup.Speed, $cup.Direction | Should -Be 5, 80
    }
}
