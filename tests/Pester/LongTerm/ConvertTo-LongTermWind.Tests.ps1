BeforeAll { . "$PSScriptRoot/SimulatedSite.ps1" }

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

Describe 'A reference without directions' {
    It 'keeps the spread of the site, as the method promises' {
        $reference = New-WeibullModel 2 7 | New-WindSample 9000 -Interval 1h -Seed 1 -AsSeries
        $other = (New-WeibullModel 2 7 | New-WindSample 9000 -Interval 1h -Seed 2 -AsSeries).Records.Speed
        $own = $reference.Records.Speed
        $speeds = 0..8999 | ForEach-Object { 2 + 0.6 * $own[$_] + 0.4 * $other[$_] }

        $predicted = New-Record $speeds -Start $reference.Start | ConvertTo-LongTermWind -Reference $reference

        $spreads = $predicted.Records.Speed, $speeds | ForEach-Object { ($_ | Measure-Object -StandardDeviation).StandardDeviation }
        Assert-Near $spreads[0] $spreads[1] 0.01
    }
}

Describe 'A mast that was merged with its shadow' {
    It 'passes that doubt on to the long-term yield' {
        $top = Import-WindRecord "$root/examples/data/simulated-mast.csv.gz" -AllSensors -AsSeries | Where-Object Height -EQ 80 | Merge-WindSensor

        $energy = $top | ConvertTo-LongTermWind -Reference "$root/examples/data/simulated-reference.csv.gz" | Measure-WindEnergy (Get-SampleTurbine)

        $energy.Caveats | Should -Match TowerShadow
    }
}
