namespace WindStats.Files;

/// <summary>What <see cref="RecordWriter"/> writes. The general rules read it; it adds escaped names and blank times.</summary>
internal static class OwnFormat
{
    private static readonly TextPattern Header = new(@"^Time.Speed \(.+?\).Direction \(deg\).Height \(m\).Station.Gust \(");

    public static TableLayout? Describe(TextFile file)
    {
        if (!Header.IsIn(file.Lines[0]))
            return null;
        char separator = file.Lines[0]["Time".Length];
        return TableLayout
            .At(file, 0, separator)
            .Change(column => ProvenanceCells.Names.Contains(column.Name) ? new(column.Index, column.Name) : column);
    }
}
