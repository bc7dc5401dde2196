BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"

    $wind = Get-SampleStation
    $wind | Export-WindReport "$TestDrive/report.html" -Unit km/h
    $page = Get-Content "$TestDrive/report.html" -Raw

    function Get-Answer($Id) { [regex]::Match($page, "(?s)data-answer=`"$Id`".*?</dd>").Value }

    function Format-Speed($Speed, $Format) { (3.6 * $Speed).ToString($Format, [cultureinfo]::InvariantCulture) }
}

Describe 'A report in another unit' {
    It 'gives the answers in it' {
        $fit, $level = ($wind | Get-WeibullFit), ($wind | Get-ExtremeFit | Get-ReturnLevel 50)

        Get-Answer mean | Should -BeLike "*>$(Format-Speed ($wind | Measure-WindRecord).MeanSpeed 0.00) km/h<*"
        Get-Answer weibull | Should -BeLike "*c = $(Format-Speed $fit.Scale '0.00') km/h<*"
        Get-Answer fifty | Should -BeLike "*$(Format-Speed $level.Lower '0.0') to $(Format-Speed $level.Upper '0.0') km/h*"
    }

    It 'has no m/s in a chart, a heading or a headline' {
        $parts = [regex]::Matches($page, '(?s)<svg.*?</svg>|<th[ >].*?</th>|<strong>.*?</strong>').Value

        @($parts -match '<svg').Count | Should -Be 14
        @($parts -match 'm/s').Count | Should -Be 0
    }

    It 'says which unit it is in' {
        $page | Should -Match 'Speeds are in km/h'
        $page | Should -Match '-Unit KilometersPerHour'
    }

    It 'compares sites in it' {
        $sites = (New-Record 4, 6 -With @{ Station = 'A' }) + (New-Record 9, 11 -With @{ Station = 'B' })

        $sites | Export-WindReport "$TestDrive/two.html" -Unit km/h

        Get-Content "$TestDrive/two.html" -Raw | Should -Match '(?s)Mean \(km/h\).*?>18\.00<.*?>36\.00<.*?</table>'
    }
}

Describe 'A plot in another unit' {
    It 'rules the axis of <Kind> so that 36 km/h stands at 10 m/s' -ForEach @(
        @{ Kind = 'Histogram'; Share = 36 / 20 - 1; Ticks = 20, 40 }
        @{ Kind = 'WeibullPaper'; Share = [math]::Log2(36 / 10); Ticks = 10, 20 }
    ) {
        function Get-TickPlace($Unit, $Speed) {
            $wind | Export-WindPlot "$TestDrive/plot.svg" -Kind $Kind -Unit $Unit
            $svg = Get-Content "$TestDrive/plot.svg" -Raw
            $places = $Speed | ForEach-Object { [double][regex]::Match($svg, "translate\(([\d.]+),[^>]*>$_<").Groups[1].Value }
            $left, $width = [regex]::Match($svg, '(?s)<clipPath id="clip-2".*?x="([\d.]+)".*?width="([\d.]+)"').Groups[1, 2].Value
            $places | ForEach-Object { ($_ - $left) / $width }
        }

        $ten = Get-TickPlace m/s 10
        $low, $high = Get-TickPlace km/h $Ticks

        Assert-Near ($low + $Share * ($high - $low)) $ten 1e-3
    }
}
