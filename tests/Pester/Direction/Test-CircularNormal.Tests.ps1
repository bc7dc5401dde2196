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

    It 'gives Vancouver one grade, turned by 0 to 90 degrees' {
        $records = (Import-Shared vancouver).Records
        $path = "$TestDrive/turned.csv"
        $tests = foreach ($turn in 0, 10, 20, 30, 45, 60, 75, 90) {
            $lines = foreach ($record in $records) {
                $direction = $null -eq $record.Direction ? '' : ($record.Direction + $turn) % 360
                "$($record.Time.ToString('s')),$($record.Speed),$direction"
            }
            Set-Content $path (@('Time,Speed (m/s),Direction') + $lines)
            Import-WindRecord $path -AsSeries | Test-CircularNormal
        }
        $tests.Grade | Select-Object -Unique | Should -HaveCount 1
        $tests | ForEach-Object { Assert-Near $_.PrincipalVarianceRatio $tests[0].PrincipalVarianceRatio }
        Assert-Near $tests[-1].VarianceEast $tests[0].VarianceNorth
    }

    It 'takes the shape and the location of a fit, piped or given' {
        $station = Get-SampleStation
        $fit = $station | Get-WeibullFit -Model ThreeParameter
        $typed = $station | Test-CircularNormal -Shape $fit.Shape -Location $fit.Location
        $tests = ($fit | Test-CircularNormal), ($station | Test-CircularNormal -Fit $fit)
        $tests | ForEach-Object { Assert-Like $_ @{ Shape = $fit.Shape; Location = $fit.Location; VarianceEast = $typed.VarianceEast } }
    }

    It 'refuses a shape or a location that it cannot use' {
        $station = Get-SampleStation
        $fit = $station | Get-WeibullFit
        Assert-Error { $station | Test-CircularNormal -Location 1 } InvalidArgument '*needs the -Shape*'
        Assert-Error { $station | Test-CircularNormal -Fit $fit -Shape 2 } InvalidArgument '*either -Fit*'
        Assert-Error { $fit | Test-CircularNormal -Shape 2 } InvalidArgument '*piped fit*'
        Assert-Error { $station | Test-CircularNormal -Shape 2 -Location 50 } TooFewSpeeds '*smaller location*'
        Assert-Error { New-WeibullModel -Shape 2 -Scale 7 | Test-CircularNormal } NoObservations '*-Fit*'
    }

    It 'needs directions that vary' {
        Assert-Error { 1..20 | Test-CircularNormal } NoDirections '*-DirectionProperty*'
        Assert-Error { New-Record (1..20) 45 | Test-CircularNormal } NoDirections '*stuck vane*'
        Assert-Error { New-Record (@(0) * 20) 45 | Test-CircularNormal } AllCalm
    }
}
