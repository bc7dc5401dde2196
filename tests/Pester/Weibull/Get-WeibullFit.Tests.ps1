BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Get-WeibullFit' {
    BeforeAll { $year = Get-SampleStation | Select-WindRecord -To '2011-12-31 23:00' }

    It 'gives the expected fits for <_>' -ForEach 'vancouver', 'schiphol', 'bering-buoy', 'mast-10min', 'isd' {
        $PSDefaultParameterValues = Get-ExpectedWeighting $_
        $expected, $wind = (Get-Expected stations $_), (Import-Shared $_)
        Assert-Near ($wind | Get-WeibullFit).CalmFraction $expected.CalmFraction
        foreach ($row in $expected.Fits) {
            $fit = $wind | Get-WeibullFit -Model $row.Model -Method $row.Method
            $tolerance = $row.Method -eq 'IntervalLikelihood' -or $row.Model -eq 'ThreeParameter' ? 1e-4 : 1e-6
            'Shape', 'Scale', 'Location', 'MaxDifference', 'Rmse', 'ThirdMoment' | ForEach-Object { Assert-Near $fit.$_ $row[$_] $tolerance -Because "$($row.Model) $($row.Method) $_" }
        }
    }

    It 'gives the same fit for records, a series, numbers, text and shuffled rows' {
        $expected = $year | Get-WeibullFit
        $records = @($year.Records)
        ($records | Get-WeibullFit), ($records.Speed | Get-WeibullFit), (Get-WeibullFit -InputObject $records), ($records | Get-Random -Shuffle -SetSeed 1 | Get-WeibullFit),
        (Invoke-InCulture de-DE { $records | ConvertTo-Csv | ConvertFrom-Csv | Get-WeibullFit }) | ForEach-Object { $_.Shape, $_.Scale, $_.SampleCount | Should -Be $expected.Shape, $expected.Scale, 8760 }
    }

    It 'takes a blank speed as missing, not calm' {
        $rows = 'Speed,Note', '3,a', ',b', '5,c', '8,d' | ConvertFrom-Csv
        Assert-Like ($rows | Get-WeibullFit) @{ SampleCount = 3; CalmFraction = 0 }
        Get-Warning { $rows | Get-WeibullFit } | Should -BeLike '*1 input whose speed is missing*'
    }

    It 'gives <Id> for <Speeds>' -ForEach @(
        @{ Speeds = @(); Id = 'NoInput' }, @{ Speeds = $null, ''; Id = 'NoInput' }, @{ Speeds = 0, 0, 0; Id = 'AllCalm' }, @{ Speeds = 5, 5, 5; Id = 'TooFewSpeeds' }
        @{ Speeds = 3, 5; Id = 'TooFewSpeeds' }, @{ Speeds = 1, 2, 3, -1; Id = 'InvalidSpeed' }, @{ Speeds = 1, 2, 3, [double]::NaN; Id = 'InvalidSpeed' }
        @{ Speeds = 1, 2, 3, 'fast'; Id = 'InvalidSpeed' }, @{ Speeds = , [version] '1.0'; Id = 'UnsupportedInput' }
    ) {
        'Get-WeibullFit', 'Compare-WeibullFit', 'Measure-WindPowerMoment', 'Get-ExtremeThreshold' | ForEach-Object { $command = $_; Assert-Error { $Speeds | & $command } $Id }
    }

    It 'lists the methods that a model can use' {
        Assert-Error { $year | Get-WeibullFit -Model ThreeParameter -Method Justus } MethodNotAvailable '*LeastSquares, IntervalLikelihood*'
    }

    It 'says when a method cannot use the calms' { Get-Warning { $year | Get-WeibullFit -Model Ordinary } | Should -BeLike '*cannot use the calms*' }

    It 'warns when the location ends on its bound' {
        Get-Warning { 1, 6, 7.5, 8.7, 9.2, 9.5, 9.7, 9.8, 9.9 | Get-WeibullFit -Model ThreeParameter } | Should -BeLike '*on its bound*'
    }

    It 'groups in natural order, and goes on past a small group' {
        ($year | Get-WeibullFit -GroupBy Season).Group | Should -Be DJF, MAM, JJA, SON
        ($year | Get-WeibullFit -GroupBy Year, Month)[9].Group | Should -Be '2011 10'
        $fits = New-Record 1, 2, 3, 4 -Start '2020-01-31 21:00' | Get-WeibullFit -GroupBy Month -ErrorVariable errors -ErrorAction SilentlyContinue
        $fits.Group, $errors.Exception.ErrorId | Should -Be 1, TooFewSpeeds
        Assert-Error { 1, 2, 3 | Get-WeibullFit -GroupBy Year } NoTimestamps
    }

    It 'never pools stations or heights' { (Get-SampleMast).Records + $year | Get-WeibullFit | ForEach-Object Height | Should -Be 10, 40, 60, 80 }

    It 'counts speeds up to -CalmThreshold as calm' {
        Assert-Like (0.3, 0.5, 2, 3, 7 | Get-WeibullFit -CalmThreshold 0.5 -Method MaximumLikelihood) @{ CalmFraction = 0.4; Shape = (2, 3, 7 | Get-WeibullFit).Shape }
    }

    It 'is off by at least the calms at the recorded speed' {
        ($year | Get-WeibullFit -Model Ordinary -Method LeastSquares -AtRecordedSpeed -CalmThreshold 2.5 | ForEach-Object { $_.MaxDifference - $_.CalmFraction }) | Should -BeGreaterOrEqual -1e-12
    }

    It 'brackets the estimate of <_>' -ForEach 'MaximumLikelihood', 'ModifiedMaximumLikelihood', 'IntervalLikelihood', 'LogMoment', 'LeastSquares', 'WeightedLeastSquares', 'Moments', 'Justus', 'Lysen', 'EnergyPattern', 'Wasp' {
        $fit = $year | Get-WeibullFit -Method $_ -Confidence 0.95
        $fit.ShapeLower -lt $fit.Shape -and $fit.Shape -lt $fit.ShapeUpper -and $fit.ScaleLower -lt $fit.Scale -and $fit.Scale -lt $fit.ScaleUpper | Should -BeTrue
    }

    It 'says that an interval without times takes the values as independent' {
        Get-Warning { $year.Records.Speed | Get-WeibullFit -Confidence 0.9 } | Should -BeLike '*single values*'
        { $year | Get-WeibullFit -Confidence 95 } | Should -Throw '*not a percentage*'
    }

    It 'writes flat, get-only results' {
        $fit = $year | Get-WeibullFit
        { $fit.Shape = 1 } | Should -Throw '*ReadOnly*'
        $fit | ConvertTo-Csv | Out-String | Should -Not -Match 'WindStats|System\.'
    }
}
