BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"

    $station, $mast = "$root/examples/data/simulated-coast.csv.gz", "$root/examples/data/simulated-mast.csv.gz"
    $fleet = 1..27 | ForEach-Object { New-WeibullModel 2 7 -CalmFraction 0.1 | New-WindSample 200 -Station "S$_" -AsSeries }
}

Describe 'An analysis' {
    It '<_> takes a path in its first position' -ForEach @(
        'Get-WeibullFit', 'Compare-WeibullFit', 'Measure-WindRecord', 'Get-WindFrequency', 'Get-ExtremeThreshold', 'Get-WindPeak', 'Get-ExtremeFit'
        'Compare-ExtremeFit', 'Get-WindVectorFit', 'Test-CircularNormal', 'Repair-WindRecord'
    ) { @(& $_ $station)[0].SampleCount | Should -Be @(Get-SampleStation | & $_)[0].SampleCount }

    It 'takes files from Get-ChildItem, and pools them' {
        $null = New-Item "$TestDrive/pool" -ItemType Directory
        $null = New-File pool/a.csv 'time,speed (m/s)', '2020-01-01 00:00,2', '2020-01-01 01:00,4'
        $null = New-File 'pool/b [1].csv' 'time,speed (m/s)', '2020-01-01 02:00,6', '2020-01-01 03:00,8'

        (Get-ChildItem "$TestDrive/pool" | Measure-WindRecord).MeanSpeed | Should -Be 5
        (Get-ChildItem "$TestDrive/pool" | Measure-WindDuration 5).Probability | Should -Be 0.5
    }

    It 'takes a series in its first position' { (Measure-WindRecord $fleet[0]).SampleCount | Should -Be 200 }

    It 'of the shear reads every height' { (Get-WindShear $mast).HeightCount | Should -BeGreaterThan 1 }

    It 'names a file that is not there' { Assert-Error { Get-WeibullFit "$TestDrive/none.csv" } FileNotFound '*none.csv*' }
}

Describe 'An error' {
    It 'names the remedy that fits a file, or objects' {
        $file = New-File untimed.csv 'speed (m/s)', 3, 4, 5

        Assert-Error { Measure-WindRecord $file -GroupBy Month } NoTimestamps '*Import-WindRecord -TimeColumn*'
        Assert-Error { 3, 4, 5 | Measure-WindRecord -GroupBy Month } NoTimestamps '*ConvertTo-WindRecord -TimeProperty*'
    }
}

Describe 'A warning for 27 stations' {
    It 'is one that counts them' {
        $warnings = Get-Warning { $fleet | Get-WeibullFit }

        $warnings | Should -HaveCount 1
        $warnings | Should -BeLike '*spans only*27 in all*'
    }

    It 'comes before their results, which all come' {
        $output = $fleet | Get-WeibullFit -WarningAction Continue 3>&1

        $output[0] | Should -BeOfType System.Management.Automation.WarningRecord
        $output.Count | Should -Be 28
    }
}
