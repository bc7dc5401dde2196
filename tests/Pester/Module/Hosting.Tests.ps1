BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'The module' {
    BeforeAll {
        $sample = "$root/examples/data/simulated-coast.csv.gz"
        $job = "(Import-WindRecord -LiteralPath '$sample' -AsSeries | Get-WeibullFit -Confidence 0.9 -GroupBy Season).ScaleUpper -join ' '"
        $expected = & ([scriptblock]::Create($job))
    }

    It 'works with CsvHelper 33 already loaded, and leaves it to its owner' {
        $other = Join-Path $env:WINDSTATS_PACKAGES csvhelper 33.1.0 lib net8.0 CsvHelper.dll
        Invoke-NewProcess "Add-Type -LiteralPath '$other'; Import-Module '$module'; $job; [CsvHelper.CsvReader].Assembly.GetName().Version.Major" | Should -Be $expected, 33
    }

    It 'works after a forced import and after removal' {
        Invoke-NewProcess "Import-Module '$module'; Import-Module '$module' -Force; $job; Remove-Module WindStats; Import-Module '$module'; $job; [WindStats.WindRecord].Name" | Should -Be $expected, $expected, WindRecord
    }

    It 'works in parallel runspaces that each import it' {
        Invoke-NewProcess "1..4 | ForEach-Object -Parallel { Import-Module '$module'; $job }" | Should -Be (@($expected) * 4)
    }

    It 'gives the same on <_> cores, in German and in another time zone' -ForEach 1, 7 {
        Invoke-NewProcess "[cultureinfo]::CurrentCulture = 'de-DE'; Import-Module '$module'; ($job).Replace(',', '.')" @{ DOTNET_PROCESSOR_COUNT = $_; TZ = 'Asia/Kathmandu' } | Should -Be $expected
    }

    It 'shows progress on <Name>, and when stopped leaves the files as they were' -ForEach @(
        @{ Name = 'an import'; Work = 'Import-WindRecord (@($file) * 5000) -AsSeries' }
        @{ Name = 'a bootstrap'; Work = 'New-WeibullModel 2 7 | New-WindSample 30000 -AsSeries | Get-WeibullFit -Model ThreeParameter -Method IntervalLikelihood -Confidence 0.999' }
        @{ Name = 'a report'; Work = '1..200 | ForEach-Object { Import-WindRecord $file -Station $_ -Height 80 -AsSeries } | Export-WindReport $old' }
    ) {
        $file, $old = (Copy-Item -LiteralPath "$root/examples/data/simulated-mast.csv.gz" $TestDrive -PassThru).FullName, (New-File old.html old)
        $shell = [powershell]::Create().AddScript("param(`$file, `$old) Import-Module '$module'; $Work").AddArgument($file).AddArgument($old)
        $running = $shell.BeginInvoke()
        while (-not $running.IsCompleted -and -not $shell.Streams.Progress.Count) { Start-Sleep -Milliseconds 20 }
        $shell.Stop()
        $shell.InvocationStateInfo.State, $shell.Streams.Error.Count, (Get-Content $old) | Should -Be Stopped, 0, old
        [System.IO.File]::Open($file, 'Open', 'ReadWrite', 'None').Dispose()
        Get-ChildItem $TestDrive -Filter *.tmp | Should -BeNullOrEmpty
        $shell.Dispose()
    }
}
