using CsvHelper;
using WindStats.Records;

namespace WindStats.Files;

/// <summary>Accounts for the rows of one block that gave no record, or gave one with a flaw.</summary>
/// <param name="plan">How the table is read.</param>
/// <param name="text">The block, in which lines are counted.</param>
/// <param name="records">The records that the block has given so far.</param>
internal sealed class RowLedger(ReadingPlan plan, ReadOnlyMemory<byte> text, RowBuffer records)
{
    private const int ShortestRule = 8;

    public RowCounts Tally { get; } = new();

    /// <summary>Sorts a row that gave no record into blank, repeated header, missing and unreadable.</summary>
    public void Account(CsvReader csv, RowOutcome outcome)
    {
        var line = csv.RawRecord.Trim(" \t,;|\"`\0\u001A"u8);
        if (line.IsEmpty || IsRule(line))
            return;
        if (MayBeText(line, outcome))
        {
            string[] cells = CellText.Texts(csv);
            if (plan.Repeats(cells))
                return;
            if (plan.LooksLikeHeader(cells))
                Tally.OtherHeader ??= new(LineAt(csv.ByteOffset), records.Length);
            if (IsComment(line, cells[0]))
                return;
        }

        Tally.Read++;
        if (outcome == RowOutcome.Missing)
            Tally.Missing++;
        else
            Note(ref Tally.Unreadable, csv, ColumnAtFault(csv, outcome));
    }

    public void NoteBadDirection(CsvReader csv, Column column) => Note(ref Tally.BadDirections, csv, column);

    /// <summary>A quote that never closes, or closes in the middle of a later line, has swallowed rows.</summary>
    public void NoteQuotes(CsvMalformedRecord record)
    {
        bool spansLines = record.RawRecord.AsSpan().ContainsAny('\n', '\r');
        if (record.Reason != CsvMalformedReason.UnterminatedQuote && !spansLines)
            return;
        byte[] start = System.Text.Encoding.UTF8.GetBytes(record.RawRecord[..Math.Min(record.RawRecord.Length, 200)]);
        int offset = text.Span.IndexOf(start);
        Tally.UnclosedQuoteLine ??= LineAt(offset >= 0 ? offset : record.ByteOffset);
    }

    /// <summary>A line drawn across the table, such as "--------".</summary>
    private static bool IsRule(ReadOnlySpan<byte> line) => line.Length >= ShortestRule && line.Trim(" -=_+|"u8).IsEmpty;

    /// <summary>Whether a line may be a header or a comment. One with digits and only a missing speed is data.</summary>
    private static bool MayBeText(ReadOnlySpan<byte> line, RowOutcome outcome)
    {
        if (char.IsAsciiDigit((char)line[0]))
            return false;
        return outcome != RowOutcome.Missing || !line.ContainsAnyInRange((byte)'0', (byte)'9');
    }

    /// <summary>A spreadsheet's #N/A and #VALUE! start like comments, but are cells.</summary>
    private static bool IsComment(ReadOnlySpan<byte> line, string firstCell) =>
        line[0] == '#' && !NumberText.IsMissing(firstCell) && !firstCell.EndsWith('!');

    /// <summary>Null where the fault is in the number of cells.</summary>
    private Column? ColumnAtFault(CsvReader csv, RowOutcome outcome) =>
        outcome switch
        {
            RowOutcome.BadCells => null,
            RowOutcome.BadTime => plan.TimeColumn,
            _ => plan.UnreadableSpeed(csv),
        };

    private void Note(ref RowProblem problem, CsvReader csv, Column? column)
    {
        problem.Count++;
        if (problem.Count > 1)
            return;
        problem.Line = LineAt(csv.ByteOffset);
        problem.Example = column is null
            ? $"{Prose.Count(csv.FieldCount, "cell")} under {Prose.Count(plan.Table.Columns.Count, "column name")}"
            : $"{Prose.Quote(TextFile.Decode(csv.GetSpan(column.Index)))} in column {Prose.Quote(column.Name)}";
    }

    private int LineAt(long offset) => 1 + TextBlocks.CountLines(text.Span[..(int)Math.Min(offset, text.Length)]);
}
