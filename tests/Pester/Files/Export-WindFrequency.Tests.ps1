BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Export-WindFrequency' {
    It 'accounts for speeds with no direction in a .tab file' {
        $table = New-Record 4, 4, 20, 0 90, 270, $null, $null | Get-WindFrequency
        (Get-Warning { $table | Export-WindFrequency "$TestDrive/a.tab" }) -join ' ' | Should -BeLike '*calms (25%)*other such winds (25%)*'
        Assert-Near (Import-WindFrequency "$TestDrive/a.tab").MeanSpeed ((4 + 4 + 20 + 0.25) / 4)
    }

    It 'writes half-metre bins that read back, in any culture' {
        $table = Get-SampleStation | Select-WindRecord -MinimumSpeed 1 | Get-WindFrequency -BinWidth 0.5 -Sectors 16
        Invoke-InCulture de-DE { $table | Export-WindFrequency "$TestDrive/b.tab" -Latitude 54.5 -Longitude -8.25 }
        Assert-Like (Import-WindFrequency "$TestDrive/b.tab") @{ MeanSpeed = $table.MeanSpeed; Sectors = 16; BinWidth = 0.5; Height = 10; Longitude = -8.25 } 1e-5
    }

    It 'keeps several tables whole in CSV, and refuses them for .tab' {
        $tables = Get-SampleStation | Get-WindFrequency -GroupBy Season
        $tables | Export-WindFrequency "$TestDrive/c.csv"
        Import-WindFrequency "$TestDrive/c.csv" | ConvertTo-Json | Should -Be ($tables | ConvertTo-Json)
        Assert-Error { $tables | Export-WindFrequency "$TestDrive/c.tab" } SeveralStations
    }
}
