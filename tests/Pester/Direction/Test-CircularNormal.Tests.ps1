BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Test-CircularNormal' {
    It 'gives the expected statistics for <_>' -ForEach 'vancouver', 'schiphol', 'bering-buoy', 'mast-10min', 'isd' {
        $PSDefaultParameterValues = Get-ExpectedWeighting $_
        Assert-Like (Import-Shared $_ | Test-CircularNormal) (Get-Expected stations $_).CircularNormal
    }

    It "finds Tuller and Brett's signature at Vancouver" {
        $test = Import-Shared vancouver | Test-CircularNormal
        [math]::Sign($test.MeanEast), [math]::Sign($test.MeanNorth) | Should -Be -1, 1
        Assert-Near $test.VarianceRatio (3.69 / 1.42) 0.1
        Assert-Near $test.RotationAngle -12.4 -Absolute 1.5
    }

    It 'passes a circular wind and fails a coastal one' {
        New-WindVectorModel -Offset 0 -Sigma 5 | New-WindSample -Autocorrelation 0.92 | Test-CircularNormal -Quiet | Should -BeTrue
        (Get-SampleStation | Test-CircularNormal).Verdict | Should -BeLike '*only an approximation*prevailing wind from the WSW*'
    }

    It 'needs directions that vary' {
        Assert-Error { 1..20 | Test-CircularNormal } NoDirections '*-DirectionColumn*'
        Assert-Error { New-Record (1..20) 45 | Test-CircularNormal } NoDirections '*stuck vane*'
        Assert-Error { New-Record (@(0) * 20) 45 | Test-CircularNormal } AllCalm
    }
}
