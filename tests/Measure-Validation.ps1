<#
The long runs behind docs/validation.md: how often intervals cover a known truth, and how often tests raise false alarms.
The suite runs the same checks with fewer records. This takes a few minutes, and fails if a figure misses its target.
#>
param([int] $Records = 200)

Import-Module "$PSScriptRoot/../WindStats.psd1"
$ProgressPreference = $WarningPreference = 'SilentlyContinue'
$weibull = New-WeibullModel -Shape 2 -Scale 7

function New-Figure([string] $Check, [double] $Value, [double] $Lowest, [double] $Highest) {
    [pscustomobject] @{ Check = $Check; Value = [math]::Round($Value, 3); Target = "$Lowest to $Highest"; Met = $Value -ge $Lowest -and $Value -le $Highest }
}

function Measure-Share([object[]] $Flags) { @($Flags -eq $true).Count / $Flags.Count }

$figures = & {
    foreach ($correlation in 0.92, 0) {
        $covered = foreach ($seed in 1..$Records) {
            $year = $weibull | New-WindSample -Autocorrelation $correlation -Seed $seed -AsSeries
            $fit, $power = ($year | Get-WeibullFit -Confidence 0.95), ($year | Measure-WindPowerMoment -Confidence 0.95)
            @{
                'k'                     = $fit.ShapeLower -le 2 -and 2 -le $fit.ShapeUpper
                'c'                     = $fit.ScaleLower -le 7 -and 7 -le $fit.ScaleUpper
                'observed third moment' = $power.ObservedLower -le $weibull.ThirdMoment -and $weibull.ThirdMoment -le $power.ObservedUpper
                'fitted third moment'   = $power.EstimatedLower -le $weibull.ThirdMoment -and $weibull.ThirdMoment -le $power.EstimatedUpper
            }
        }
        $covered[0].Keys | Sort-Object | ForEach-Object { New-Figure "95% interval covers $_, correlation $correlation" (Measure-Share $covered.$_) 0.9 0.99 }
    }

    $circular = New-WindVectorModel -Offset 0 -Sigma 5
    $tests = 1..$Records | ForEach-Object { $circular | New-WindSample -Autocorrelation 0.92 -Seed $_ -AsSeries | Test-CircularNormal }
    'IsNormal', 'HasZeroMean', 'HasEqualVariance', 'IsUncorrelated' | ForEach-Object { New-Figure "$_ rejected falsely" (1 - (Measure-Share $tests.$_)) 0 0.1 }

    $random = [System.Random]::new(1)
    $truth = 25 - 3 * [math]::Log( - [math]::Log(1 - 1 / 50))
    $samples = 1..(5 * $Records) | ForEach-Object { , @(1..30 | ForEach-Object { 25 - 3 * [math]::Log( - [math]::Log($random.NextDouble())) }) }
    foreach ($pair in 'Gumbel MaximumLikelihood', 'Gumbel Moments', 'Gumbel LMoments', 'Gev MaximumLikelihood', 'Gev LMoments') {
        $distribution, $method = -split $pair
        $levels = $samples | ForEach-Object { Get-ExtremeFit -InputObject $_ -Distribution $distribution -Method $method -ErrorAction Ignore } | Get-ReturnLevel -Period 50
        New-Figure "95% interval covers the 50-year level, $pair" (Measure-Share ($levels | ForEach-Object { $_.Lower -le $truth -and $truth -le ($_.Upper ?? 1e9) })) 0.9 0.99
    }
}
$figures | Format-Table -AutoSize | Out-String -Width 120

# The tail's and the censored fit's records are too many for a script, so the core's tests run them.
$env:WINDSTATS_LONG_RUN = '1'
dotnet test "$PSScriptRoot/WindStats.Tests" --configuration Release --disable-build-servers --filter 'DepartureTests|CensoredFitTests' --logger 'console;verbosity=detailed' | Select-String 'stretch|censored k|Failed' -Raw
$env:WINDSTATS_LONG_RUN = $null
exit ($figures.Met -contains $false -or $LASTEXITCODE ? 1 : 0)
