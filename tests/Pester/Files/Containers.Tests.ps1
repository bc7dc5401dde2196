BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    $fixtures = "$root/tests/fixtures/containers"
}

Describe 'Containers' {
    It 'reads <_> as other tools do' -ForEach @(
        'netcdf/era5-nc3-expver-2020_2021.nc', 'netcdf/era5-nc3-nain.nc', 'netcdf/era5-nc4-1997-1999.nc', 'netcdf/merra-2015.nc4'
        'netcdf/ndbc-vcaf1h2005.nc', 'parquet/era5t-kelmarsh-2022.parquet', 'parquet/era5t-smarteole.parquet'
        'json/open-meteo-kyoto.json', 'json/pvgis-tmy.json.gz'
    ) {
        $expected = Get-Expected containers files | Where-Object file -eq $_
        $place = $expected.cells -gt 1 ? @{ Latitude = $expected.latitude; Longitude = $expected.longitude } : @{}

        $records = Import-WindRecord (Get-SharedPath $_) @place -WarningVariable warnings
        $info = Get-WindFileInfo (Get-SharedPath $_) @place

        $records.Count | Should -Be $expected.count
        Assert-Near ($records.Speed | Measure-Object -Average).Average $expected.mean_speed
        $records[0].Time, $records[-1].Time | Should -Be ([datetime] $expected.first), ([datetime] $expected.last)
        $info.Format | Should -Be $_.Split('/')[0]
        $info.SpeedColumn | Should -Be ($expected.variables -join ', ')
        $info.Height | Should -Be ($_ -like '*ndbc*' ? $null : [regex]::Match($expected.variables[0], '\d+').Value)
        "$warnings" | Should -BeLike ($expected.note -like 'Monthly*' ? '*understates the mean speed*' : '')
    }

    It 'says which cell it used' {
        $info = Get-WindFileInfo "$fixtures/grid-hdf5.nc" -Latitude 50.6 -Longitude -1

        $info.Format | Should -Be NetCdf
        $info.Stations | Should -Be '50.5, -1'
        $info.Notes | Should -Contain 'The cell is at 50.5, -1, the nearest of 9 and 11.1 km from the place given.'
    }

    It 'gives the extent of a grid that has no place' {
        Assert-Error { Import-WindRecord "$fixtures/grid-classic.nc" } InvalidArgument '*latitudes 50 to 51*-Latitude and -Longitude*'
    }

    It 'refuses a -Format that is not the container' {
        Assert-Error { Import-WindRecord "$fixtures/mast.parquet" -Format Json } WrongFormat '*Parquet, not Json*'
    }

    It 'reads or refuses damaged copies of <_> under a cap on memory' -ForEach 'mast.parquet', 'grid-hdf5.nc' {
        $sound = [System.IO.File]::ReadAllBytes("$fixtures/$_")
        $random = [random]::new(1)
        $folder = New-Item -ItemType Directory "$TestDrive/damaged-$_"
        foreach ($copy in 1..150) {
            $bytes = $sound.Clone()
            1..4 | ForEach-Object { $bytes[$random.Next(4, $bytes.Length)] = $random.Next(256) }
            [System.IO.File]::WriteAllBytes("$folder/$copy", $bytes)
        }
        $script = "
            Import-Module '$module'
            `$null = Import-WindRecord '$folder/*' -Latitude 50 -Longitude -1 -ErrorAction Continue -ErrorVariable failures 2>&1 3>&1
            (`$failures.FullyQualifiedErrorId -like 'DamagedFile,*').Count -gt 0
            'unexplained:' + (`$failures | Where-Object { `$_.Exception -isnot [WindStats.WindStatsException] })"

        $outcome = Invoke-NewProcess $script @{ DOTNET_GCHeapHardLimit = '0x10000000' }

        $outcome | Should -Be 'True', 'unexplained:'
    }

    It 'loads a library only with a file that needs it, and in the private context' {
        $script = "
            Import-Module '$module'
            function Get-Loaded {
                `$libraries = [AppDomain]::CurrentDomain.GetAssemblies() | Where-Object FullName -match '^(PureHDF|Parquet|Snappier),'
                `$names = `$libraries | ForEach-Object { `$_.GetName().Name + '@' + [System.Runtime.Loader.AssemblyLoadContext]::GetLoadContext(`$_).Name }
                'loaded:' + ((`$names | Sort-Object) -join ' ')
            }
            `$null = Import-WindRecord '$root/examples/data/simulated-coast.csv.gz' -AsSeries | Get-WeibullFit | Out-String
            `$null = Import-WindRecord '$(New-File rows.json '[{"speed_mps":5}]')'
            `$null = Import-WindRecord '$fixtures/grid-classic.nc' -Latitude 50 -Longitude -1
            Get-Loaded
            `$null = Import-WindRecord '$fixtures/grid-hdf5.nc' -Latitude 50 -Longitude -1
            Get-Loaded
            `$null = Import-WindRecord '$fixtures/mast.parquet'
            Get-Loaded"

        $loaded = Invoke-NewProcess $script

        $loaded | Should -Be 'loaded:', 'loaded:PureHDF@WindStats', 'loaded:Parquet@WindStats PureHDF@WindStats Snappier@WindStats'
    }
}
