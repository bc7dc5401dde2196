BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Get-ProbabilityFactor' {
    It 'gives 1 for the reference, and 1.0787 for 100 years of a Gumbel(88, 18)' {
        $deviation = 18 * [math]::PI / [math]::Sqrt(6)
        $fit = -2..2 | ForEach-Object { 88 + 0.5772156649 * 18 + $deviation * $_ / [math]::Sqrt(2.5) } | Get-ExtremeFit -Method Moments
        $factors = $fit | Get-ProbabilityFactor -DesignLife 50, 100
        $factors[0].Factor | Should -Be 1
        Assert-Near $factors[1].Factor 1.0787 -Absolute 0.00005
        Assert-Near $factors[1].DesignSpeed (88 - 18 * [math]::Log( - [math]::Log(0.37) / 100))
    }
}
