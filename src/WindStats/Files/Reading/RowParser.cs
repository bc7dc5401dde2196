using System.Runtime.CompilerServices;
using CsvHelper;
using WindStats.Records;

namespace WindStats.Files;

/// <summary>Turns one block of lines into records. Blocks are parsed side by side, each by its own parser.</summary>
internal sealed class RowParser(ReadingPlan plan, ParsedBlock batch)
{
    private readonly RowCounts _tally = batch.Tally = new();
    private readonly RowBuffer _rows = batch.Rows;
    private ReadOnlyMemory<byte> _text;
    private (ulong, int, long) _lastDate;
    private byte[] _stationCell = [];
    private string? _station = plan.Station;

    private enum RowOutcome
    {
        Missing,
        Record,
        BadCells,
        BadTime,
        BadSpeed,
    }

    /// <summary>Whether a value is one of the usual stand-ins for missing: 9999, −999, 6999 and their kin.</summary>
    public static bool IsCode(double written) =>
        written is <= -99 or 6999 or 7999 or 9998 or 9999 or 9999.9 or 99999 or 999999 or > 1e6;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ParsedBlock Parse(TextBlock block)
    {
        _text = CellText.Prepared(block.Bytes, plan.Table.Separator);
        _rows.Clear();
        batch.Runs.Clear();
        using (var csv = CellText.Reader(_text, plan.Table.Separator, NoteQuotes))
        {
            while (csv.Read())
            {
                var outcome = ReadRow(csv);
                if (outcome == RowOutcome.Record)
                    _tally.Read++;
                else
                    Account(csv, outcome);
            }
        }
        (batch.Bytes, _tally.Lines, _tally.Records) = (block.Bytes.Count, TextBlocks.CountLines(_text.Span), _rows.Length);
        block.Release();
        return batch;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private RowOutcome ReadRow(CsvReader csv)
    {
        if (
            csv.FieldCount < plan.FewestCells
            || (csv.FieldCount == plan.CellsWhenCutInSpeed && IsUnfinished(csv))
            || (csv.FieldCount > plan.MostCells && HasExtraCells(csv))
        )
            return RowOutcome.BadCells;
        var outcome = RowOutcome.Missing;
        long ticks = plan.Time?.Read(csv, ref _lastDate) ?? 0;
        foreach (var level in plan.Levels)
        {
            double speed = level.Speed.Read(csv),
                direction = double.NaN;
            if (level.Northward is not null)
                (speed, direction) = FromComponents(speed, level.Northward.Read(csv));
            if (speed is not (>= 0 and <= Row.HighestSpeed))
            {
                outcome = speed == NumberText.Unreadable ? RowOutcome.BadSpeed : outcome;
                continue;
            }
            if (ticks == 0 && plan.Time is not null && !(plan.AllowsUntimedRows && csv.IsEmpty(plan.Time.Date)))
                return RowOutcome.BadTime;

            var row = new Row(
                ticks,
                speed + 0.0,
                Row.Bearing(level.Direction is null ? direction : DirectionOf(csv, level.Direction), speed)
            );
            if (level.HasMore)
                ReadMore(csv, level, ref row);
            if (!(_rows.Length == 0 || plan.LabelsVary) || Label(csv, level))
                _rows.Add(row);
            outcome = outcome == RowOutcome.Missing ? RowOutcome.Record : outcome;
        }
        return outcome;
    }

    private static (double Speed, double Direction) FromComponents(double east, double north) =>
        east == NumberText.Unreadable || north == NumberText.Unreadable
            ? (NumberText.Unreadable, double.NaN)
            : (double.Hypot(east, north), Compass.Direction(east, north));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double DirectionOf(CsvReader csv, ValueReader vane)
    {
        double direction = vane.Read(csv);

        // Other values outside the circle are codes. These look like real angles, so their loss is reported.
        if (direction is NumberText.Unreadable or (< 0 and > -360 and not (-1 or -9 or -99 or -99.9)))
            Note(ref _tally.BadDirections, csv, vane.Column);
        return direction;
    }

    private static void ReadMore(CsvReader csv, HeightColumns level, ref Row row)
    {
        row.Gust = level.Gust?.Read(csv) is >= 0 and <= Row.HighestSpeed and var gust ? gust : double.NaN;
        row.Deviation = level.Deviation?.Read(csv) is >= 0 and <= Row.HighestSpeed and var deviation ? deviation : double.NaN;
        row.Temperature = Measured(level.Temperature, -95, 65);
        row.Pressure = Measured(level.Pressure, 300, 1150);

        // An odd value that is no code is kept, so that a wrong unit ends in an error about the air density.
        double Measured(ValueReader? sensor, double lowest, double highest)
        {
            double value = sensor?.Read(csv) ?? double.NaN;
            if (sensor is null || (value >= lowest && value <= highest))
                return value;
            double written = Math.Round(sensor.Unit.Write(value), 6);
            return IsCode(written) || written is 0 or 99 or 99.9 or 999 or 999.9 ? double.NaN : value;
        }
    }

    /// <summary>Notes the row's station and height. False where the row is at a height that was not asked for.</summary>
    private bool Label(CsvReader csv, HeightColumns level)
    {
        if (plan.StationColumn >= 0 && !csv.GetSpan(plan.StationColumn).SequenceEqual(_stationCell))
            _station = plan.StationName(_stationCell = csv.GetSpan(plan.StationColumn).ToArray());
        var label = new SiteLabel(
            _station,
            (
                plan.Heights is null ? null
                : plan.Heights.Read(csv) is > 0 and var own ? own
                : (double?)null
            ) ?? level.Height
        );
        if (Math.Abs(label.Height - plan.WantedHeight ?? 0) > 0.05)
            return false;
        if (batch.Runs.Count == 0 || batch.Runs[^1].Label != label)
            batch.Runs.Add((_rows.Length, label));
        return true;
    }

    /// <summary>A last line with no end is one that a logger may still be writing.</summary>
    private bool IsUnfinished(CsvReader csv) => csv.ByteOffset + csv.RawRecord.Length == _text.Length;

    private bool HasExtraCells(CsvReader csv)
    {
        FileLimits.CheckColumns(csv.FieldCount);
        return Enumerable
            .Range(plan.MostCells, csv.FieldCount - plan.MostCells)
            .Any(i => !csv.GetSpan(i).Trim((byte)' ').IsEmpty);
    }

    /// <summary>Sorts a row that gave no record into blank, repeated header, missing and unreadable.</summary>
    private void Account(CsvReader csv, RowOutcome outcome)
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
                _tally.OtherHeader ??= (LineAt(csv.ByteOffset), _rows.Length);
            if (raw[0] == '#' && !NumberText.IsMissing(cells[0]) && !cells[0].EndsWith('!'))
                return;
        }

        _tally.Read++;
        if (outcome == RowOutcome.Missing)
            _tally.Missing++;
        else
            Note(
                ref _tally.Unreadable,
                csv,
                outcome == RowOutcome.BadCells ? null
                    : outcome == RowOutcome.BadTime ? plan.TimeColumn
                    : plan.UnreadableSpeed(csv)
            );
    }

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
    private void NoteQuotes(CsvMalformedRecord record)
    {
        if (record.Reason != CsvMalformedReason.UnterminatedQuote && !record.RawRecord.AsSpan().ContainsAny('\n', '\r'))
            return;
        byte[] start = System.Text.Encoding.UTF8.GetBytes(record.RawRecord[..Math.Min(record.RawRecord.Length, 200)]);
        _tally.UnclosedQuoteLine ??= LineAt(_text.Span.IndexOf(start) is var offset and >= 0 ? offset : record.ByteOffset);
    }

    private int LineAt(long offset) => 1 + TextBlocks.CountLines(_text.Span[..(int)Math.Min(offset, _text.Length)]);
}
