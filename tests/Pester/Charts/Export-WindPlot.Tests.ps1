BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Export-WindPlot' {
    BeforeAll {
        $station = Get-SampleStation
        function Get-Text($Path) { ([xml] (Get-Content -LiteralPath $Path -Raw)).GetElementsByTagName('text').InnerText }
    }

    It 'draws <Kind> with its labels, the same in any culture' -ForEach @(
        @{ Kind = 'Histogram'; Label = 'Speed (m/s)' }, @{ Kind = 'WeibullPaper'; Label = '0.99' }, @{ Kind = 'SymmetricPaper'; Label = '0.999999' }, @{ Kind = 'Rose'; Label = 'NE' }
        @{ Kind = 'Contour'; Label = 'Mean vector' }, @{ Kind = 'Components'; Label = 'Along (m/s)' }, @{ Kind = 'Direction'; Label = '270 W' }, @{ Kind = 'GumbelPaper'; Label = '0.98' }
        @{ Kind = 'ReturnLevel'; Label = '95% interval' }, @{ Kind = 'Profile'; Label = 'Hour of the day' }, @{ Kind = 'Coverage'; Label = 'Coverage (%)' }
    ) {
        $station | Export-WindPlot "$TestDrive/a.svg" -Kind $Kind
        Invoke-InCulture fa-IR { $station | Export-WindPlot "$TestDrive/b.svg" -Kind $Kind }
        Get-Text "$TestDrive/a.svg" | Should -Contain $Label
        (Get-FileHash "$TestDrive/b.svg").Hash | Should -Be (Get-FileHash "$TestDrive/a.svg").Hash
    }

    It 'draws each fit that is given or piped' {
        $fits = ($station | Get-WeibullFit -Method Justus), ($station | Get-WindVectorFit)
        ($station | Export-WindPlot "$TestDrive/c.svg" -Fit $fits -PassThru), ($fits | Export-WindPlot "$TestDrive/d.svg" -PassThru) | ForEach-Object { @((Get-Text $_) -match 'Justus|OffsetNormal').Count | Should -Be 2 }
        Get-Text ($station | Get-ExtremeFit -Distribution Gev | Export-WindPlot "$TestDrive/e.svg" -PassThru) | Should -Contain Gev
    }

    It 'draws the vector model, a Rayleigh and a Weibull in one command' {
        $text = Get-Text ($station | Export-WindPlot "$TestDrive/m.svg" -Kind SpeedModels -PassThru)
        $text -match '^(Vector model \(OffsetNormal|Rayleigh|Weibull)' | Should -HaveCount 3
        Assert-Error { 1..20 | Export-WindPlot "$TestDrive/m.svg" -Kind SpeedModels } NoDirections
    }

    It 'puts given fits in place of the default speed models' {
        $fits = ($station | Get-WeibullFit -Method Justus), ($station | Get-WindVectorFit -Model Elliptical)
        $text = Get-Text ($fits | Export-WindPlot "$TestDrive/n.svg" -Kind SpeedModels -PassThru)
        ($text -match '^(Vector|Rayleigh|Weibull)') -join '|' | Should -Match '^[^|]*Elliptical[^|]*\|Rayleigh[^|]*\|[^|]*Justus[^|]*$'
    }

    It 'keeps a station name as text' {
        $name = '<script>alert(1)</script> & Co_{2}'
        Get-Text (New-Record (1..9) -With @{ Station = $name } | Export-WindPlot "$TestDrive/f.svg" -PassThru) | Should -Contain "Wind speed: $name"
    }

    It 'leaves an existing file untouched when it fails' {
        $path = New-File old.svg old
        Assert-Error { 1..20 | Export-WindPlot $path -Kind Rose } NoDirections
        Assert-Error { Get-SampleMast | Export-WindPlot $path } SeveralStations
        Get-Content $path | Should -Be old
        Get-ChildItem $TestDrive -Filter *.tmp | Should -BeNullOrEmpty
    }
}
