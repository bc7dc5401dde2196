BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Get-ReturnLevel' {
    BeforeAll { $fit = Get-SampleStation | Get-ExtremeFit }

    It 'gives the Gumbel level inside an interval that leans upward' {
        foreach ($level in $fit | Get-ReturnLevel 10, 50) {
            Assert-Near $level.Speed ($fit.Location - $fit.Scale * [math]::Log( - [math]::Log(1 - 1 / $level.Period)))
            $level.Upper - $level.Speed -gt $level.Speed - $level.Lower -and $level.Speed -gt $level.Lower | Should -BeTrue
        }
    }

    It 'warns only far beyond the record' {
        Get-Warning { $fit | Get-ReturnLevel 10 } | Should -BeNullOrEmpty
        Get-Warning { $fit | Get-ReturnLevel 1000 } | Should -BeLike '*far beyond the 14 years*'
    }

    It 'refuses a period of <_>' -ForEach 1, 0.5, -3, ([double]::NaN) { $period = $_; Assert-Error { $fit | Get-ReturnLevel -Period $period } InvalidArgument '*more than 1*' }

    It 'needs an extreme-value fit' { Assert-Error { New-WeibullModel 2 7 | Get-ReturnLevel } UnsupportedInput '*Get-ExtremeFit*' }
}
