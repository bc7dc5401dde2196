# Lets every result survive jobs, remoting and Export-Clixml: see SavedResultConverter.
param([System.Reflection.Assembly] $Core)

$converter = 'WindStats.Commands.SavedResultConverter'

function Format-Standard([string] $Members) { "<MemberSet><Name>PSStandardMembers</Name><Members>$Members</Members></MemberSet>" }

$converts = "<TypeConverter><TypeName>$converter</TypeName></TypeConverter>"
"<Types><Type><Name>$converter</Name>$converts</Type><Type><Name>WindStats.WindResult</Name>$converts</Type>"
foreach ($type in $Core.GetExportedTypes() | Where-Object { $_.IsClass -and $_.IsSealed -and -not $_.IsSubclassOf([Exception]) }) {
    "<Type><Name>$($type.FullName)</Name><Members>"
    "<CodeProperty IsHidden='true'><Name>WindStatsState</Name><GetCodeReference><TypeName>$converter</TypeName><MethodName>GetState</MethodName></GetCodeReference></CodeProperty>"

    # A depth of its own keeps a result whole however deep it is nested. A series' state holds its records already.
    $depth = '<NoteProperty><Name>SerializationDepth</Name><Value>1</Value></NoteProperty>'
    if ($type.Name -eq 'WindSeries') {
        $names = @($type.GetProperties().Name -ne 'Records') + 'WindStatsState' | ForEach-Object { "<Name>$_</Name>" }
        Format-Standard "$depth<NoteProperty><Name>SerializationMethod</Name><Value>SpecificProperties</Value></NoteProperty><PropertySet><Name>PropertySerializationSet</Name><ReferencedProperties>$names</ReferencedProperties></PropertySet>"
    }
    else {
        Format-Standard $depth
    }
    "</Members>$converts</Type><Type><Name>Deserialized.$($type.FullName)</Name><Members>"
    Format-Standard "<NoteProperty><Name>TargetTypeForDeserialization</Name><Value>$converter</Value></NoteProperty>"
    '</Members></Type>'
}
'</Types>'
