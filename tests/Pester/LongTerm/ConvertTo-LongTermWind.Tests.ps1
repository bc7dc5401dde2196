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
