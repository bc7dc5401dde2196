BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Get-ReturnLevel' {
    BeforeAll { $fit = Get-SampleStation | Get-ExtremeFit }

    It 'gives the Gumbel level inside an interval that leans upward' {
        foreach ($level in $fit | Get-ReturnLevel 10, 50) {
            Assert-Near $level.Speed ($fit.Location - $fit.Scale * [math]::Log( - [math]::Log(1 - 1 / $level.Period)))
            $level.Upper - $level.Speed -gt $level.Speed - $level.Lower -and $level.Speed -gt $level.Lower | Should -BeTrue
        }
    }

    It 'warns only far beyond the record' {
        Get-Warning { $fit | Get-ReturnLevel 10 } | Should -BeNullOrEmpty
        Get-Warning { $fit | Get-ReturnLevel 1000 } | Should -BeLike '*far beyond the 14 years*'
    }

    It 'refuses a period of <_>' -ForEach 1, 0.5, -3, ([double]::NaN) { $period = $_; Assert-Error { $fit | Get-ReturnLevel -Period $period } InvalidArgument '*more than 1*' }

    It 'gives the Gumbel period of a speed, and shows its interval' {
        $period = 1 / (1 - [math]::Exp( - [math]::Exp( - (24 - $fit.Location) / $fit.Scale)))

        $level = $fit | Get-ReturnLevel -Speed 24

        Assert-Near $level.Period $period 1e-9
        $level | Out-String -Width 100 | Should -BeLike ('*LowerPeriod (y)*UpperPeriod (y)*{0:G4}*{1:G4}*' -f $level.LowerPeriod, $level.UpperPeriod)
    }

    It 'bounds a period by those whose intervals end at the speed, for <Distribution> by <Method>' -ForEach @(
        @{ Distribution = 'Gumbel'; Method = 'MaximumLikelihood' }
        @{ Distribution = 'Gumbel'; Method = 'Ximis' }
        @{ Distribution = 'Pareto'; Method = 'MaximumLikelihood' }
        @{ Distribution = 'Pareto'; Method = 'LMoments' }
    ) {
        $chosen = Get-SampleStation | Get-ExtremeFit -Distribution $Distribution -Method $Method
        $speed = $chosen.ReturnLevel(5)

        $level = $chosen | Get-ReturnLevel -Speed $speed

        Assert-Near $level.Period 5 1e-9
        Assert-Near ($chosen | Get-ReturnLevel $level.LowerPeriod).Upper $speed 1e-4
        Assert-Near ($chosen | Get-ReturnLevel $level.UpperPeriod).Lower $speed 1e-4
    }

    It 'gives no finite period above the end of a bounded fit, and one year far below it' {
        $bounded = 18, 20, 21, 22, 22.5, 23, 23.5, 24, 24.5, 25, 25.5, 27 | Get-ExtremeFit -Distribution Gev

        $low, $high = $bounded | Get-ReturnLevel -Speed 2, 45

        Assert-Near $low.Period 1
        $high.Period | Should -Be ([double]::PositiveInfinity)
        $high.UpperPeriod | Should -BeNullOrEmpty
        (Get-Warning { $bounded | Get-ReturnLevel -Speed 45 }) -join ' ' | Should -BeLike '*never reaches 45 m/s*'
    }

    It 'brackets the period of any speed with a free shape' {
        $free = Import-Shared schiphol | Get-ExtremeFit -Distribution Gev

        $levels = $free | Get-ReturnLevel -Speed 5, 22, 30, 60

        $levels.Count | Should -Be 4
        foreach ($level in $levels) {
            $level.LowerPeriod | Should -BeLessOrEqual ($level.Period * 1.000001)
            $level.UpperPeriod ?? [double]::PositiveInfinity | Should -BeGreaterOrEqual $level.Period
        }
    }

    It 'refuses a speed of <_>' -ForEach 0, -3, ([double]::NaN) {
        $speed = $_

        Assert-Error { $fit | Get-ReturnLevel -Speed $speed } InvalidArgument '*-Speed*'
    }

    It 'needs an extreme-value fit' { Assert-Error { New-WeibullModel 2 7 | Get-ReturnLevel } UnsupportedInput '*Get-ExtremeFit*' }
}

Describe 'The period of a speed' {
    It 'comes after the warning about it' {
        $fit = New-WeibullModel 2 7 | New-WindSample 17520 -Interval 1h -Station Ridge -AsSeries | Get-ExtremeFit

        $warnings = Get-Warning { $fit | Get-ReturnLevel -Speed 22 | Select-Object -First 1 }

        "$warnings" | Should -BeLike '*Ridge: The record is short*'
    }
}
