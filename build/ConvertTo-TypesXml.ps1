# Lets every result survive jobs, remoting and Export-Clixml: see SavedResultConverter.
# Makes each label of a view a property, and gives results their order. ConvertTo-XmlText is the caller's.
param([System.Reflection.Assembly] $Core, [hashtable[]] $Views)

$converter = 'WindStats.Commands.SavedResultConverter'

function Format-Standard([string] $Members) { "<MemberSet><Name>PSStandardMembers</Name><Members>$Members</Members></MemberSet>" }

# Hidden members answer to their names, but add no column to Export-Csv or ConvertTo-Json.
function Format-Alias([string] $Name, [string] $Target) {
    "<AliasProperty IsHidden='true'><Name>$Name</Name><ReferencedMemberName>$Target</ReferencedMemberName></AliasProperty>"
}

function Format-Computed([string] $Name, [string] $Script) {
    $getter = ConvertTo-XmlText $Script.Replace('$_', '$this')
    "<ScriptProperty IsHidden='true'><Name>$Name</Name><GetScriptBlock>$getter</GetScriptBlock></ScriptProperty>"
}

function Format-LabelMember([type] $Type, [hashtable[]] $OwnViews) {
    $members = [ordered] @{}
    foreach ($view in $OwnViews) {
        foreach ($item in $view.List + $view.Table) {
            $name = $item.Label -replace ' \(.*\)$'
            $target = $view.Aliases.$name ?? $item.Property
            if ($name -notin $Type.GetProperties().Name) {
                $members[$name] = $target ? (Format-Alias $name $target) : (Format-Computed $name $item.Script)
            }
            elseif ($target -and $target -ne $name) {
                throw "The view $($view.Type) shows $target under the name of the property $name."
            }
        }
    }
    $members.Values
}

# The last key is the whole result as text, so that Sort-Object -Unique drops no result that differs from the others.
function Format-SortKey([hashtable[]] $OwnViews) {
    $keys = @('Station', 'Height', 'Sensor', 'GroupOrder') + @($OwnViews.Order | Where-Object { $_ }) + 'WindStatsState'
    $names = $keys | ForEach-Object { "<Name>$_</Name>" }
    "<PropertySet><Name>DefaultKeyPropertySet</Name><ReferencedProperties>$names</ReferencedProperties></PropertySet>"
}

$converts = "<TypeConverter><TypeName>$converter</TypeName></TypeConverter>"
"<Types><Type><Name>$converter</Name>$converts</Type><Type><Name>WindStats.WindResult</Name>$converts</Type>"
foreach ($type in $Core.GetExportedTypes() | Where-Object { $_.IsClass -and $_.IsSealed -and -not $_.IsSubclassOf([Exception]) }) {
    "<Type><Name>$($type.FullName)</Name><Members>"
    "<CodeProperty IsHidden='true'><Name>WindStatsState</Name><GetCodeReference><TypeName>$converter</TypeName><MethodName>GetState</MethodName></GetCodeReference></CodeProperty>"
    $ownViews = @($Views | Where-Object { $_.Class -eq $type })
    Format-LabelMember $type $ownViews

    # A depth of its own keeps a result whole however deep it is nested. A series' state holds its records already.
    $depth = '<NoteProperty><Name>SerializationDepth</Name><Value>1</Value></NoteProperty>'
    if ($type.Name -eq 'WindSeries') {
        $names = @($type.GetProperties().Name -ne 'Records') + 'WindStatsState' | ForEach-Object { "<Name>$_</Name>" }
        Format-Standard "$depth<NoteProperty><Name>SerializationMethod</Name><Value>SpecificProperties</Value></NoteProperty><PropertySet><Name>PropertySerializationSet</Name><ReferencedProperties>$names</ReferencedProperties></PropertySet>"
    }
    elseif ($ownViews.IsResult -contains $true) {
        Format-Standard "$depth$(Format-SortKey $ownViews)"
    }
    else {
        Format-Standard $depth
    }
    "</Members>$converts</Type><Type><Name>Deserialized.$($type.FullName)</Name><Members>"
    Format-Standard "<NoteProperty><Name>TargetTypeForDeserialization</Name><Value>$converter</Value></NoteProperty>"
    '</Members></Type>'
}
'</Types>'
