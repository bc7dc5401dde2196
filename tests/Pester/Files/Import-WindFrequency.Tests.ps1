BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Import-WindFrequency' {
    It 'reads a real WAsP file as expected' {
        $expected = Get-Expected other 'tab/M2_60m.tab'
        $table = Import-WindFrequency (Get-SharedPath tab/M2_60m.tab)
        Assert-Near $table.MeanSpeed $expected.MeanSpeed
        Assert-Like ($table | Get-WeibullFit -Method Wasp) @{ Shape = $expected.WaspShape; Scale = $expected.WaspScale }
    }

    It 'gets the mean that another exporter states in its title' {
        Assert-Near (Import-WindFrequency (Get-SharedPath tab/brightwind*)).MeanSpeed 6.764 -Absolute 0.002
    }

    It 'applies half-metre bins, a speed factor and a direction offset, and normalises' {
        $table = Import-WindFrequency (New-File a.tab 'Site', '50 5 80', '2 2.0 15', '20 60', '0.5 100 0', '1.0 100 0', '1.5 0 500')
        Assert-Near $table.MeanSpeed (0.25 * 1 + 0.75 * 2.5)
        ($table | Get-WindContour 0.5).Direction | Should -Be 15, 195
        $table.Height, $table.SampleCount | Should -Be 80, $null
    }

    It 'names the line that is wrong' {
        Assert-Error { Import-WindFrequency (New-File b.tab 'Site', '0 0 10', '2 1 0', '50 50', '1 10 10', '2 10') } InvalidFrequencyTable '*Line 6*'
    }
}
