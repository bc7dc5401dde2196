<#
How the defaults do at the real stations in ../shared: the table in docs/validation.md.
#>
. "$PSScriptRoot/Pester/Setup.ps1"

function Measure-Mean([double[]] $Values) { ($Values | Measure-Object -Average).Average }

Get-FieldStation | Where-Object { (Get-Expected field $_).IsSteady } | ForEach-Object {
    $field, $wind = (Get-Expected field $_), (Import-Shared $_)
    $years = $wind | Get-WeibullFit -GroupBy Year | Where-Object SampleCount -GT (0.8 * 8766)
    $lightWindsAsCalm = $wind.Records.Speed | ForEach-Object { $_ -lt 1.5 ? 0 : $_ }
    $shape = ($wind | Get-WeibullFit -Method CensoredLikelihood).Shape
    [pscustomobject] @{
        Station      = $_
        StrongSpeed  = $field.StrongSpeed
        Hours        = $field.StrongHoursPerYear
        PlainWeibull = (Measure-Mean ($years | Measure-WindDuration $field.StrongSpeed).HoursPerYear) / $field.StrongHoursPerYear
        WithTail     = (Measure-Mean ($years | Get-ExtremeThreshold | Measure-WindDuration $field.StrongSpeed).HoursPerYear) / $field.StrongHoursPerYear
        PlainShape   = ($lightWindsAsCalm | Get-WeibullFit -Method MaximumLikelihood).Shape / ($wind | Get-WeibullFit -Method MaximumLikelihood).Shape
        DefaultShape = ($lightWindsAsCalm | Get-WeibullFit).Shape / $shape
    }
} | Format-Table -AutoSize | Out-String -Width 120
