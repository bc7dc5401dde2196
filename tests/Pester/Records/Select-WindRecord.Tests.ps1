BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Select-WindRecord' {
    BeforeAll { $records = New-Record 1, 2, 3, 4, 5, 0 330, 0, 30, 31, 329, 0 }

    It 'crosses north, and leaves out calms' { ($records | Select-WindRecord -DirectionFrom 330 -DirectionTo 30).Speed | Should -Be 1, 2, 3 }

    It 'includes every bound' {
        ($records | Select-WindRecord -From '2020-01-01 01:00' -To '2020-01-01 04:00' -MinimumSpeed 2 -MaximumSpeed 5 -Month 1 -Hour 1, 4).Speed | Should -Be 2, 5
    }

    It 'gives a series for a series' { (Get-SampleStation | Select-WindRecord -From 2012-01-01 -To '2012-12-31 23:00').SampleCount | Should -Be 8784 }

    It 'refuses a reversed range, and says when it cannot select by time' {
        Assert-Error { $records | Select-WindRecord -From 2021-01-01 -To 2020-01-01 } InvalidArgument
        Get-Warning { 1, 2 | Select-WindRecord -Month 1 } | Should -BeLike '*2 records with no time*'
    }
}
