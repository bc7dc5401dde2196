namespace WindStats.Files;

/// <summary>What <see cref="RecordWriter"/> writes. The general rules read it; it adds escaped names and blank times.</summary>
internal static class OwnFormat
{
    private static readonly TextPattern Header = new(@"^Time.Speed \(.+?\).Direction \(deg\).Height \(m\).Station.Gust \(");

    public static TableLayout? Describe(TextFile file) =>
        Header.IsIn(file.Lines[0]) && TableLayout.At(file, 0, file.Lines[0]["Time".Length]) is var table
            ? table with
            {
                IsTypicalYear = table.Find(RecordWriter.TypicalYearColumn, Quantity.Other) is not null,
            }
            : null;
}
