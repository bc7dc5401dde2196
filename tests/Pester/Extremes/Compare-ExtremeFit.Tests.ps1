BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Compare-ExtremeFit' {
    It 'finds <Best> in exact quantiles of shape <Shape>' -ForEach @(
        @{ Shape = 0.25; Best = 'Frechet'; Words = '*heavy*' }, @{ Shape = 1e-6; Best = 'Gumbel'; Words = '*consistent with a Gumbel*' }, @{ Shape = -0.3; Best = 'ReverseWeibull'; Words = '*bounded*' }
    ) {
        $fits = 1..150 | ForEach-Object { 25 + 3 * ([math]::Pow( - [math]::Log(($_ - 0.5) / 150), - $Shape) - 1) / $Shape } | Compare-ExtremeFit
        $fits[0].Distribution, $fits[0].Place | Should -Be $Best, 1
        $fits[0].Verdict | Should -BeLike $Words
    }

    It 'ranks only likelihoods, all on the same peaks' {
        $fits = Get-SampleStation | Compare-ExtremeFit -Method MaximumLikelihood, Ximis -Threshold 17
        @($fits.SampleCount | Select-Object -Unique).Count | Should -Be 1
        $fits.Place | Should -Be 1, 2, 3, 4, 5, $null
    }
}
