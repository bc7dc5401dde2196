using CsvHelper;
using WindStats.Records;

namespace WindStats.Files;

/// <summary>Accounts for the rows of one block that gave no record, or gave one with a flaw.</summary>
/// <param name="plan">How the table is read.</param>
/// <param name="text">The block, in which lines are counted.</param>
/// <param name="records">The records that the block has given so far.</param>
internal sealed class RowLedger(ReadingPlan plan, ReadOnlyMemory<byte> text, RowBuffer records)
{
    public RowCounts Tally { get; } = new();

    /// <summary>Sorts a row that gave no record into blank, repeated header, missing and unreadable.</summary>
    public void Account(CsvReader csv, RowOutcome outcome)
    {
        var raw = csv.RawRecord.Trim(" \t,;|\"`\0\u001A"u8);
        if (raw.IsEmpty || (raw.Length >= 8 && raw.Trim(" -=_+|"u8).IsEmpty))
            return;
        if (!char.IsAsciiDigit((char)raw[0]) && (outcome != RowOutcome.Missing || !raw.ContainsAnyInRange((byte)'0', (byte)'9')))
        {
            string[] cells = CellText.Texts(csv);
            if (plan.Repeats(cells))
                return;
            if (plan.LooksLikeHeader(cells))
                Tally.OtherHeader ??= (LineAt(csv.ByteOffset), records.Length);
            if (raw[0] == '#' && !NumberText.IsMissing(cells[0]) && !cells[0].EndsWith('!'))
                return;
        }

        Tally.Read++;
        if (outcome == RowOutcome.Missing)
            Tally.Missing++;
        else
            Note(
                ref Tally.Unreadable,
                csv,
                outcome == RowOutcome.BadCells ? null
                    : outcome == RowOutcome.BadTime ? plan.TimeColumn
                    : plan.UnreadableSpeed(csv)
            );
    }

    public void NoteBadDirection(CsvReader csv, Column column) => Note(ref Tally.BadDirections, csv, column);

    private void Note(ref RowProblem problem, CsvReader csv, Column? column)
    {
        if (problem.Count++ > 0)
            return;
        problem.Line = LineAt(csv.ByteOffset);
        problem.Example = column is null
            ? $"{Prose.Count(csv.FieldCount, "cell")} under {Prose.Count(plan.Table.Columns.Count, "column name")}"
            : $"{Prose.Quote(TextFile.Decode(csv.GetSpan(column.Index)))} in column {Prose.Quote(column.Name)}";
    }

    /// <summary>A quote that never closes, or closes in the middle of a later line, has swallowed rows.</summary>
    public void NoteQuotes(CsvMalformedRecord record)
    {
        if (record.Reason != CsvMalformedReason.UnterminatedQuote && !record.RawRecord.AsSpan().ContainsAny('\n', '\r'))
            return;
        byte[] start = System.Text.Encoding.UTF8.GetBytes(record.RawRecord[..Math.Min(record.RawRecord.Length, 200)]);
        Tally.UnclosedQuoteLine ??= LineAt(text.Span.IndexOf(start) is var offset and >= 0 ? offset : record.ByteOffset);
    }

    private int LineAt(long offset) => 1 + TextBlocks.CountLines(text.Span[..(int)Math.Min(offset, text.Length)]);
}
