BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Any threshold between two readings, in steps of <Step> m/s' -ForEach @(
    @{ Seed = 1; Step = 1 }
    @{ Seed = 2; Step = 1852 / 3600 }
) {
    BeforeAll {
        $random = [Random]::new($Seed)
        $sample = New-WeibullModel 2 7 | New-WindSample 29220 -Interval 3h -Autocorrelation 0.8 -Seed $Seed
        $lines = foreach ($record in $sample) { "$($record.Time.ToString('s')),$([math]::Round($record.Speed / $Step) * $Step)" }
        Set-Content "$TestDrive/rounded.csv" (@('Time,Speed (m/s)') + $lines)
        $wind = Import-WindRecord "$TestDrive/rounded.csv" -AsSeries
        $reading = [math]::Round(17 / $Step) * $Step
        $edge = $reading + $Step / 2
        $thresholds = 0, $random.NextDouble(), 0.99 | ForEach-Object { $reading + $_ * $Step }
    }

    It 'gives one level for <Distribution> by <Method>' -ForEach @(
        'MaximumLikelihood', 'Moments', 'LMoments', 'Ximis' | ForEach-Object { @{ Distribution = 'Gumbel'; Method = $_ } }
        'MaximumLikelihood', 'Moments', 'LMoments' | ForEach-Object { @{ Distribution = 'Pareto'; Method = $_ } }
        'MaximumLikelihood', 'LMoments' | ForEach-Object { @{ Distribution = 'Gev'; Method = $_ } }
        'Frechet', 'ReverseWeibull' | ForEach-Object { @{ Distribution = $_; Method = 'MaximumLikelihood' } }
    ) {
        $how = @{ Distribution = $Distribution; Method = $Method }
        $atEdge = $wind | Get-ExtremeFit @how -Threshold $edge

        $fits = foreach ($threshold in $thresholds) {
            $saved = $wind | Get-WindPeak -Threshold $threshold | ConvertTo-Csv | ConvertFrom-Csv
            $wind | Get-ExtremeFit @how -Threshold $threshold
            $saved | Get-ExtremeFit @how
            $saved | Select-Object -ExcludeProperty Threshold | Get-ExtremeFit @how -Threshold $threshold
            [double[]]$saved.Speed | Get-ExtremeFit @how -Threshold $threshold -ObservedYears $atEdge.ObservedYears
        }

        $fits.Count | Should -Be 12
        $fits | ForEach-Object { Assert-Like $_ @{ Threshold = $edge; Level50 = $atEdge.Level50 } 1e-6 }
    }
}
