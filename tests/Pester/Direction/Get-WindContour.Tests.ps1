BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Get-WindContour' {
    It "gives a circular wind Rayleigh's quantile in every sector" {
        $contours = New-WindVectorModel -Offset 0 -Sigma 5 | New-WindSample 200000 -AsSeries | Get-WindContour 0.9 -Sectors 8
        $contours.Direction | Should -Be 0, 45, 90, 135, 180, 225, 270, 315
        $contours | ForEach-Object { Assert-Near $_.Speed (5 * [math]::Sqrt(2 * [math]::Log(10))) 0.015 }
    }

    It 'gives null for an empty sector, and an error for no directions' {
        (New-Record 1, 2, 3 90 | Get-WindContour 0.5 -Sectors 4).Speed | Should -Be $null, 2, $null, $null
        Assert-Error { 1, 2, 3 | Get-WindContour } NoDirections
    }
}
