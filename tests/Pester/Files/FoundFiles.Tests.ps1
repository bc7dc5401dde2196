BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Files as they were found' {
    It '<_> is read as expected' -ForEach @(
        'ammonit', 'arpae', 'davis', 'ghcn-daily', 'ghcnh', 'gsod', 'isd-fixed', 'jfk-lcd', 'jma', 'keywest', 'kma-api', 'knmi-daily', 'meteofrance-daily-xlsx'
        'meteostat-daily', 'nrg-logr', 'portal-mph', 'pvgis-tmy-csv', 'tmy2', 'triton', 'vega-weather', 'vortex', 'windcube-v1', 'windpowerlib', 'wtk-multiloc', 'wunderground-api'
    ) {
        $expected = Get-Expected found $_

        $records = Import-WindRecord (Get-SharedPath "found/$_/*")

        $times = $records.Time | Measure-Object -Minimum -Maximum
        $records.Count, $times.Minimum, $times.Maximum, $records[0].Height | Should -Be $expected['Count'], $expected.Start, $expected.End, $expected.Height
        Assert-Near ($records.Speed | Measure-Object -Average).Average $expected.MeanSpeed -Absolute 1e-5
        if ($null -ne $expected.FirstDirection) { Assert-Near ($records.Direction -ne $null)[0] $expected.FirstDirection }
        foreach ($station in $expected.Stations.Keys) {
            $own = $records | Where-Object Station -EQ $station
            $own.Count | Should -Be $expected.Stations[$station]['Count']
            Assert-Near ($own.Speed | Measure-Object -Average).Average $expected.Stations[$station].MeanSpeed -Absolute 1e-5
        }
    }

    It 'windcube-v1 names its poor rows, and loses them with -MinimumQuality' {
        $path = Get-SharedPath found/windcube-v1/*

        Get-Warning { Import-WindRecord $path } | Should -BeLike '*Kept 27 rows*-MinimumQuality*'
        (Import-WindRecord $path -MinimumQuality 90)[0].Height | Should -BeLessThan 160
    }
}
