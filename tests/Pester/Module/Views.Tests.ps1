BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Caveats in the default views' {
    BeforeAll {
        $sound = Get-SampleStation
        $short = New-WeibullModel 2 7 | New-WindSample 1440 -Interval 1h -AsSeries
        function Get-Line { @($input | Out-String -Width 100 -Stream) -replace '\e\[[\d;]*m' }
    }

    It 'names the ids in the view of every result that has any' {
        $results = @(& "$PSScriptRoot/New-Result.ps1") + ($short | Compare-WeibullFit)[0] + ($short | Compare-ExtremeFit)[0]
        $doubtful = @($results | Where-Object { $_ -is [WindStats.WindResult] -and $_.Caveats })

        $doubtful.Count | Should -BeGreaterThan 15
        foreach ($result in $doubtful) {
            $text = ($result | Get-Line) -join ' ' -replace '\s'
            $text | Should -BeLike "*Caveats:$($result.Caveats)(*" -Because $result.PSTypeNames[0]
        }
    }

    It 'gives a sound result no line, heading or blank for them' {
        $table = $sound | Get-WindFrequency | Get-Line
        $headed = $sound | Get-WeibullFit | Get-Line
        $list = $sound | Measure-WindRecord | Get-Line

        $table[1] | Should -BeLike 'Site*'
        $headed[1..2] | Should -Be '   Weibull: Hybrid, MaximumLikelihood', ''
        $table + $headed + $list | Should -Not -Match Caveats
    }

    It 'keeps a sound result from under the heading of a doubtful one' {
        $tables = ($sound | Get-WindFrequency), ($short | Get-WindFrequency)

        $lines = $tables[0, 1, 0] | Get-Line

        @($lines -match '^Site').Count | Should -Be 3
        @($lines -match 'Caveats').Count | Should -Be 1
    }

    It 'says what a return level is a level of' {
        $level = $sound | Get-ExtremeFit -Gust | Get-ReturnLevel 50

        $lines = $level | Get-Line

        $lines | Should -Contain '   Level of: gust'
    }
}
