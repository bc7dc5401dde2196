BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"

    $reference = Get-SampleStation
    $year = $reference | Select-WindRecord -During 2012
    $truth = 1.2 * ($reference | Measure-WindRecord).MeanSpeed

    # A fifth windier than the reference, and turned by ten degrees.
    function New-Site([double[]] $Minutes = 0, $Rows = $year.Records) {
        $Rows | ForEach-Object { foreach ($minute in $Minutes) { @{ Time = $_.Time.AddMinutes($minute); Speed = 1.2 * $_.Speed; Direction = ($_.Direction + 10) % 360 } } }
    }

    $site = New-Site | ConvertTo-WindRecord
}

Describe 'Get-WindCorrelation' {
    It 'recovers an exact relation by <_>' -ForEach 'VarianceRatio', 'Matrix', 'SpeedSort', 'Orthogonal', 'LeastSquares', 'Ratio' {
        $correlation = $site | Get-WindCorrelation -Reference $reference -Method $_

        Assert-Like $correlation @{ Slope = 1.2; Correlation = 1; Veer = 10; LongTermMeanSpeed = $truth; Upper = $truth * (1 + 1.959964 * 0.02) }
        $correlation.Caveats | Should -BeNullOrEmpty
    }

    It 'pairs ten-minute means that end at their stamps with hours that start at theirs' {
        $fine = New-Site 10, 20, 30, 40, 50, 60 | ConvertTo-WindRecord -StampAt End

        Assert-Like ($fine | Get-WindCorrelation -Reference $reference) @{ Correlation = 1; PairCount = 8784 }
    }

    It 'averages a reference that is finer than the site' {
        Assert-Like ($site | Repair-WindRecord -Average 3h | Get-WindCorrelation -Reference $reference) @{ Correlation = 1; PairCount = 2928 }
    }

    It 'reports a clock that is ahead, and shifts it when asked' {
        $ahead = New-Site 300 | ConvertTo-WindRecord

        $plain, $shifted = $false, $true | ForEach-Object { $ahead | Get-WindCorrelation -Reference $reference -Shift:$_ }

        $plain.TimeOffset.TotalHours | Should -Be 5
        $plain.Caveats | Should -BeLike '*ClockOffset*'
        Assert-Near $shifted.Correlation 1
    }

    It 'takes a path, and ranks the methods' {
        $ranked = $site | Get-WindCorrelation -Reference "$root/examples/data/simulated-coast.csv.gz" -Compare

        $ranked.Place | Should -Be (1..6)
        $ranked.PowerError | Should -Be ($ranked.PowerError | Sort-Object)
    }

    It 'gives both periods where they do not meet' {
        Assert-Error { $site | Get-WindCorrelation -Reference ($reference | Select-WindRecord -From 2020) } NoOverlap '*2012-01-01*2020-01-01*'
    }

    It 'doubts a short overlap, a short reference and a weak correlation' {
        $noise = New-WeibullModel 2 7 | New-WindSample 3000 -Start 2012-01-01

        ($noise | Get-WindCorrelation -Reference $year).Caveats | Should -BeLike 'WeakCorrelation,ShortOverlap,ShortReference*'
    }
}

Describe 'ConvertTo-LongTermWind' {
    BeforeAll { $long = $site | ConvertTo-LongTermWind -Reference $reference }

    It "gives the site's wind over the reference's period" {
        Assert-Like ($long | Measure-WindRecord) @{ MeanSpeed = $truth; SampleCount = $reference.SampleCount }
        Assert-Near $long.Records[0].Direction ($reference.Records[0].Direction + 10)
    }

    It 'is marked for extremes alone, also after an export' {
        $long | Export-WindRecord "$TestDrive/long.csv"

        ($long | Get-WeibullFit).Caveats | Should -BeNullOrEmpty
        (Get-ExtremeFit "$TestDrive/long.csv").Caveats | Should -Be Synthetic
    }

    It 'takes a saved correlation' {
        $site | Get-WindCorrelation -Reference $reference -Method Matrix | Export-Clixml "$TestDrive/saved.xml"

        Assert-Near (Import-Clixml "$TestDrive/saved.xml" | ConvertTo-LongTermWind | Measure-WindRecord).MeanSpeed $truth
    }
}

Describe 'Get-YieldUncertainty' {
    It 'has the closed form for given parts' {
        $yield = New-WeibullModel 2 7 | Measure-WindEnergy (Get-SampleTurbine)
        $slope = ((New-WeibullModel 2 7.07 | Measure-WindEnergy (Get-SampleTurbine)).AnnualEnergy - (New-WeibullModel 2 6.93 | Measure-WindEnergy (Get-SampleTurbine)).AnnualEnergy) / 0.02 / $yield.AnnualEnergy
        $sigma = [math]::Sqrt($slope * $slope * (0.03 * 0.03 + 0.04 * 0.04 / 4) + 0.05 * 0.05)

        $result = $yield | Get-YieldUncertainty 4 -SpeedUncertainty 0.03 -EnergyUncertainty 0.05 -AnnualVariability 0.04

        Assert-Like $result @{ Sensitivity = $slope; Uncertainty = $sigma; P99 = $yield.AnnualEnergy * (1 - 2.326348 * $sigma) }
        $result.Caveats | Should -Be NoLongTerm
    }

    It 'says which parts a corrected wind measured, through a fit too' {
        $yield = $site | ConvertTo-LongTermWind -Reference $reference | Get-WeibullFit | Measure-WindEnergy (Get-SampleTurbine)

        $result = $yield | Get-YieldUncertainty 10 -SpeedUncertainty @{ horizontal = 0 }

        $result.IsLongTerm, $result.Caveats | Should -Be $true, $null
        ($result.GetParts() | Where-Object Source -EQ Measured).Name | Should -Be LongTerm, ReferencePeriod, AnnualVariability
        ($result.GetParts() | Where-Object Name -EQ Horizontal).Source | Should -Be Given
    }

    It 'takes shares, not percent' { Assert-Error { 5 | Measure-WindEnergy (Get-SampleTurbine) | Get-YieldUncertainty -SpeedUncertainty 2 } InvalidArgument '*0.02*' }
}

Describe 'With -Reference' {
    It 'the report has the long-term mean, the uncertainties and both charts' {
        $site | Export-WindReport "$TestDrive/site.html" -Reference $reference -PowerCurve (Get-SampleTurbine)

        $page = Get-Content "$TestDrive/site.html" -Raw
        'data-kind="Correlation"', 'data-kind="Annual"', 'P90', 'ReferencePeriod', "becomes $($truth.ToString('0.00', [cultureinfo]::InvariantCulture)) m/s" |
            ForEach-Object { $page.Contains($_) | Should -BeTrue -Because $_ }
    }

    It 'alone can the correlation be drawn' { Assert-Error { $site | Export-WindPlot "$TestDrive/a.svg" -Kind Correlation } InvalidArgument '*-Reference*' }
}
