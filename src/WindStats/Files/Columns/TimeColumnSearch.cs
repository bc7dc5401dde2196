using System.Text;

namespace WindStats.Files;

/// <summary>Finds the columns that give a row's time.</summary>
internal static class TimeColumnSearch
{
    public static TimeReader Named(TableLayout table, string[] names, ImportOptions options)
    {
        int[] at = [.. names.Select(name => table.Require(name, Quantity.Date, "-TimeColumn").Index), -1, -1, -1, -1, -1];
        if (names.Length >= 3)
            return new()
            {
                Year = at[0],
                Month = at[1],
                Day = at[2],
                Clock = at[3],
                Minute = at[4],
                Second = at[5],
            };
        var column = table.Columns.Find(column => column.Index == at[0])!;
        return (DateIn(table, column, options.DateFormat, mayBeNumber: true) ?? throw Unreadable(table, column)) with
        {
            Clock = at[1],
        };
    }

    public static TimeReader? Found(TableLayout table, ImportOptions options)
    {
        var parts = new TimeReader
        {
            Year = Index(Quantity.Year),
            Month = Index(Quantity.Month),
            Day = Index(Quantity.Day),
            DayOfYear = Index(Quantity.Day) < 0 ? Index(Quantity.DayOfYear) : -1,
        };
        bool hasParts = parts.Year >= 0 && ((parts.Month >= 0 && parts.Day >= 0) || parts.DayOfYear >= 0);
        var reader = table
            .Holding(Quantity.Date)
            .Select(column => DateIn(table, column, options.DateFormat, mayBeNumber: true))
            .FirstOrDefault(found => found is not null)
            ?? (hasParts ? parts with { Month = parts.DayOfYear < 0 ? parts.Month : -1 } : null)
            ?? table
                .Columns.Where(column => column.Quantity is Quantity.Other or > Quantity.Date)
                .Take(30)
                .Select(column => DateIn(table, column, options.DateFormat, mayBeNumber: false))
                .FirstOrDefault(found => found is not null);
        if (reader is null && options.DateFormat is not null)
            throw Unreadable(table, table.Holding(Quantity.Date).FirstOrDefault() ?? table.Columns[0]);

        // Years or months alone are times only where each row has its own, as in a list of annual maxima.
        if (reader is null)
            return
                parts.Year >= 0
                && parts.Day < 0
                && table.Rows().Take(100).Select(parts.Read).ToList() is var ticks
                && ticks.Distinct().Count() == ticks.Count
                ? parts
                : null;
        if (
            reader.Date >= 0
            && table
                .Rows()
                .Take(100)
                .Any(row => reader.Read(row) % TimeSpan.TicksPerDay != 0 || TimeStamp.Parse(row.GetSpan(reader.Date)).Clock != 0)
        )
            return reader;
        var clock = table.Columns.Find(column =>
            column.Quantity is Quantity.Clock or Quantity.Date && column.Index != reader.Date && Most(table, column, IsClock)
        )
            ?? table.Columns.Find(column =>
                column.Quantity == Quantity.Other
                && column.Index == reader.Date + 1
                && Most(table, column, cell => TimeStamp.Parse(cell) is { HasClock: true, HasDate: false })
            );
        return clock is null
            ? reader
            : reader with
            {
                Clock = clock.Index,
                Minute = Index(Quantity.Minute),
                Second = Index(Quantity.Second),
            };

        int Index(Quantity part) => table.Holding(part).FirstOrDefault()?.Index ?? -1;

        static bool IsClock(string cell) =>
            TimeStamp.Parse(cell) is { HasClock: true, HasDate: false }
            || TimeReader.ClockNumber(Encoding.UTF8.GetBytes(cell)) is >= 0 and <= 2400;
    }

    private static TimeReader? DateIn(TableLayout table, Column column, string? format, bool mayBeNumber)
    {
        var reader = new TimeReader { Date = column.Index, Format = format };
        if (format is not null)
        {
            return new[] { reader, reader with { Clock = column.Index + 1 } }.FirstOrDefault(candidate =>
                table.Rows().Take(100).Any(row => candidate.Read(row) != 0)
            );
        }
        if (
            Most(table, column, cell =>
                (mayBeNumber || !NumberText.IsNumber(cell))
                && TimeStamp.Parse(cell) is var stamp
                && Enum.GetValues<DateOrder>()
                    .Any(order =>
                        stamp.DateIn(order) is var date and not 0
                        && (!NumberText.IsNumber(cell) || new DateTime(date).Year is >= 1800 and <= 2200)
                    )
            )
        )
        {
            return reader;
        }
        var numeric =
            !mayBeNumber ? NumericDate.None
            : Most(table, column, cell => NumberText.Plain(cell) is >= 10_000 and <= 80_000) ? NumericDate.WorkbookSerial
            : Most(table, column, cell => NumberText.Plain(cell) is >= 1e8 and <= 4e9) ? NumericDate.UnixSeconds
            : Most(table, column, cell => NumberText.Plain(cell) is >= 1e11 and <= 4e12) ? NumericDate.UnixMilliseconds
            : NumericDate.None;
        return numeric == NumericDate.None ? null : reader with { Numeric = numeric };
    }

    private static bool Most(TableLayout table, Column column, Func<string, bool> test) =>
        table.SampleOf(column).Take(20).ToList() is { Count: > 0 } cells && 2 * cells.Count(test) >= cells.Count;

    private static WindStatsException Unreadable(TableLayout table, Column column) =>
        new(
            Fault.UnreadableTime,
            $"Cannot read {Prose.Quote(table.SampleOf(column).FirstOrDefault() ?? "")} in column "
                + $"{Prose.Quote(column.Name)} as a date. Give a -DateFormat that matches it, such as 'dd.MM.yyyy HH:mm'."
        );
}
