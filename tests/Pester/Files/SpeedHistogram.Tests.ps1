BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    $histogram = "$root/tests/fixtures/cases/speed-histogram.csv"
}

Describe 'A table of speeds and how often they blow' {
    It 'gives the Weibull distribution that it was made from' {
        $fit = Import-WindFrequency $histogram | Get-WeibullFit

        Assert-Like $fit @{ Shape = 2; Scale = 6 } 0.005
        Get-Warning { Import-WindFrequency $histogram } | Should -BeNullOrEmpty
    }

    It 'takes the comma for a separator where the header has two names' {
        $path = "$root/tests/fixtures/cases/comma-taken-as-decimal.csv"

        (Import-WindRecord $path -Format Delimited).Speed | Should -Be 2, 4, 6, 8, 10
        Assert-Near (Import-WindFrequency $path).MeanSpeed ((2 * 900 + 4 * 1250 + 6 * 1070 + 8 * 660 + 10 * 300) / 4180)
    }

    It 'reads <Lines>, and Import-WindRecord points there' -ForEach @(
        @{ Mean = 4.5; Lines = 'Wind speed (m/s),Hours', '3-4,10', '4-5,20', '5-6,10', 'Total,40' }
        @{ Mean = 4.5; Lines = 'Windgeschwindigkeit (m/s);Haeufigkeit (%)', '3 bis 4;25,0', '4 bis 5;50,0', '5 bis 6;25,0' }
        @{ Mean = 2; Lines = 'Vitesse du vent (km/h);Heures', '3,6;700', '7,2;1.400', '10,8;700' }
        @{ Mean = 5; Lines = 'Velocidad (m/s),Frecuencia', '3,0.25', '4,0.25', '6,0.25', '7,0.25' }
        @{ Mean = 4.5; Lines = 'Bin,From (m/s),To (m/s),Count', '1,3,4,10', '2,4,5,20', '3,5,6,10' }
        @{ Mean = 3.5; Lines = 'Upper speed (m/s),%', '3,25%', '4,50%', '5,25%' }
        @{ Mean = 3.4; Lines = 'Upper speed (m/s),Hours', '1,10', '2,10', '4,10', '6,10', '8,10' }
        @{ Mean = 4.5; Lines = 'Speed from (m/s),Hours', '3,10', '4,20', '5,10' }
        @{ Mean = 4.5; Lines = 'Speed from (metres per second),Hours', '3,10', '4,20', '5,10' }
        @{ Mean = 4; Lines = 'Wind speed from ERA5 (m/s),Hours', '3,10', '4,20', '5,10' }
        @{ Mean = 4; Lines = 'Wind speed scaled to hub (m/s),Hours', '3,10', '4,20', '5,10' }
        @{ Mean = 4.5; Lines = 'Speed (m/s),Share', '3-4,25%', '4-5,50%', '5-6,25%' }
        @{ Mean = 3.8125; Lines = 'Windsnelheid (m/s),Uren', 'Calm,10', '1-3,10', '4-6,10', '7-9,10' }
        @{ Mean = 2; Lines = 'Speed (m/s),Count', '<1,10', '1-2,10', '2-3,10', '>3,10' }
        @{ Mean = 4.5; Lines = 'Speed (m/s),Count', '"(3, 4]",10', '"(4, 5]",20', '"(5, 6]",10' }
    ) {
        $path = New-File table.csv $Lines

        $table = Import-WindFrequency $path

        Assert-Near $table.MeanSpeed $Mean
        Assert-Error { Import-WindRecord $path } WrongFormat '*Import-WindFrequency*'
    }

    It 'is not fitted as readings unless the user insists' {
        Assert-Error { Import-WindRecord $histogram } WrongFormat '*Import-WindFrequency*'
        Import-WindRecord $histogram -Format Delimited | Should -HaveCount 19
    }

    It 'leaves readings alone that are numbered by <Name>' -ForEach @{ Name = 'Hours' }, @{ Name = 'Count' } {
        $records = Import-WindRecord (New-File readings.csv "$Name,Speed (m/s)", '1,3.5', '2,4.5', '3,6.5')

        $records.Speed | Should -Be 3.5, 4.5, 6.5
    }

    It 'warns <Message>' -ForEach @(
        @{ Message = '*m/s is assumed*'; Lines = 'Speed,Hours', '1,5', '2,9', '3,4' }
        @{ Message = '*no upper end*'; Lines = 'Speed (m/s),Hours', '0-1,5', '1-2,9', '2+,4' }
        @{ Message = "*left out 'Hours B'*"; Lines = 'Speed (m/s),Hours A,Hours B', '1,5,1', '2,9,1', '3,4,8' }
    ) {
        Get-Warning { Import-WindFrequency (New-File table.csv $Lines) } | Should -BeLike $Message
    }

    It 'warns of the other tables in a zip' {
        $tables = 'a.csv', 'b.csv' | ForEach-Object { New-File $_ 'Speed (m/s),Hours', '1,5', '2,9', '3,4' }
        $zip = [System.IO.Compression.ZipFile]::Open("$TestDrive/sites.zip", 'Create')
        $tables | ForEach-Object { $null = [System.IO.Compression.ZipFileExtensions]::CreateEntryFromFile($zip, $_, (Split-Path $_ -Leaf)) }
        $zip.Dispose()

        Get-Warning { Import-WindFrequency "$TestDrive/sites.zip" } | Should -BeLike "*only 'a.csv'*Unpack*"
    }

    It 'refuses <Message>' -ForEach @(
        @{ Message = '*cumulative*'; Lines = 'Speed (m/s),Cumulative frequency', '1,0.2', '2,0.7', '3,1' }
        @{ Message = '*Class 2*'; Lines = 'Speed (m/s),Hours', '0-2,5', '1-3,9', '3-4,4' }
        @{ Message = '*Row 2*'; Lines = 'Speed (m/s),Hours', '1,5', '2,-9', '3,4' }
        @{ Message = '*Beaufort*'; Lines = 'Wind speed (Bft),Hours', '1,5', '2,9', '3,4' }
    ) {
        Assert-Error { Import-WindFrequency (New-File table.csv $Lines) } InvalidFrequencyTable $Message
    }
}
