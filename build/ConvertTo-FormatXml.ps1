# Spells the views of Views.psd1 out as format data. $core, the core assembly, and ConvertTo-XmlText are the caller's.
param([hashtable] $Source)

function Split-Item([string] $Item) {
    $label, $value = ($Source.Shared[$Item] ?? $Item) -split ' = ', 2
    $value ??= $label.TrimStart('>')
    $property = $value -match '^(\w+)(?::(.+))?$'
    @{
        Label   = ConvertTo-XmlText $label.TrimStart('>')
        IsRight = $label.StartsWith('>')
        Value   = if (-not $property) { "<ScriptBlock>$(ConvertTo-XmlText $value)</ScriptBlock>" }
        else { "<PropertyName>$($Matches[1])</PropertyName>" + ($Matches[2] ? "<FormatString>{0:$(ConvertTo-XmlText $Matches[2])}</FormatString>" : '') }
    }
}

# A WindResult's view gains its caveats. Without any, the script gives nothing, and PowerShell then prints no line or heading.
function Add-CaveatItem([hashtable] $View) {
    $type = $core.GetType("WindStats.$($View.Type -replace '#.*')", $true)
    if (-not $type.IsSubclassOf($core.GetType('WindStats.WindResult'))) { return $View }

    $ids = '$_.Caveats.Replace('','', '', '') + '' (see .GetCaveats())'''
    $caveats = "Caveats = if (`$_.Caveats) { $ids }"
    $marked = $View.Clone()
    if ($View.List) { $marked.List += $caveats }
    elseif (-not $View.Heading) { $marked.Heading = $caveats }
    else {
        # A table has only one heading, so the caveats become its second line.
        $label, $value = ($Source.Shared[$View.Heading] ?? $View.Heading) -split ' = ', 2
        $script = $value -match '^\w+$' ? "`$_.$value" : $value
        $secondLine = "if (`$_.Caveats) { [Environment]::NewLine + '   Caveats: ' + $ids }"
        $marked.Heading = "$label = [string] `$($script) + `$($secondLine)"
    }
    $marked
}

'<Configuration><ViewDefinitions>'
foreach ($view in $Source.Views | ForEach-Object { Add-CaveatItem $_ }) {
    "<View><Name>$($view.Type)</Name><ViewSelectedBy><TypeName>WindStats.$($view.Type)</TypeName></ViewSelectedBy>"
    if ($view.Heading) {
        $heading = Split-Item $view.Heading
        "<GroupBy>$($heading.Value)<Label>$($heading.Label)</Label></GroupBy>"
    }
    if ($view.List) {
        '<ListControl><ListEntries><ListEntry><ListItems>'
        foreach ($item in $view.List | ForEach-Object { Split-Item $_ }) {
            $shown = $item.Value -replace '<FormatString>.*'
            "<ListItem><Label>$($item.Label)</Label>$($item.Value)<ItemSelectionCondition>$($shown -replace '<PropertyName>(.*)</PropertyName>', '<ScriptBlock>$$null -ne $$_.$1</ScriptBlock>')</ItemSelectionCondition></ListItem>"
        }
        '</ListItems></ListEntry></ListEntries></ListControl>'
    }
    else {
        $columns = @($view.Table | ForEach-Object { Split-Item $_ })
        '<TableControl><TableHeaders>'
        for ($i = 0; $i -lt $columns.Count; $i++) {
            "<TableColumnHeader><Label>$($columns[$i].Label)</Label>$($view.Widths -and $view.Widths[$i] ? "<Width>$($view.Widths[$i])</Width>" : '')<Alignment>$($columns[$i].IsRight ? 'Right' : 'Left')</Alignment></TableColumnHeader>"
        }
        "</TableHeaders><TableRowEntries><TableRowEntry>$($view.Wrap ? '<Wrap/>' : '')<TableColumnItems>"
        $columns | ForEach-Object { "<TableColumnItem>$($_.Value)</TableColumnItem>" }
        '</TableColumnItems></TableRowEntry></TableRowEntries></TableControl>'
    }
    '</View>'
}
'</ViewDefinitions></Configuration>'
