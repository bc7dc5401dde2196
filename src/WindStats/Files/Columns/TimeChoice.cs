namespace WindStats.Files;

/// <summary>Chooses the columns that give a row's time, and how to read them.</summary>
internal static class TimeChoice
{
    private static readonly TextPattern DayFirstHeader = new(@"dd\W?mm\W?yy|jj\W?mm\W?aa|tt\W?mm\W?jj");
    private static readonly TextPattern MonthFirstHeader = new(@"mm\W?dd\W?yy");

    public static TimeReader? Of(TableLayout table, ImportOptions options, List<string> notes, Feedback feedback)
    {
        var reader = options.TimeColumns is { Length: > 0 } names ? TimeColumnSearch.Named(table, names, options) : TimeColumnSearch.Found(table, options);
        if (reader is null)
        {
            if (table.Columns.Find(column => column.Quantity >= Quantity.Date && table.SampleOf(column).Any()) is { } unused)
                feedback.Warn(
                    $"Column {Prose.Quote(unused.Name)} holds {Prose.Quote(table.SampleOf(unused).First())}, "
                        + $"which is not a full date, so the records have no time. Give -TimeColumn and -DateFormat."
                );
            return null;
        }
        reader = WithClockUnit(table, reader);
        if (
            reader.Date < 0
            || reader.Format is not null
            || !table.SampleOf(new(reader.Date, "")).Any(cell => TimeStamp.Parse(cell).NeedsOrder)
            || reader.Numeric != NumericDate.None
        )
            return reader;

        string header = table.Columns.Find(column => column.Index == reader.Date)!.Description;
        var (order, reason) =
            options.DateOrder is { } given ? (given, "-DateOrder says so")
            : DayFirstHeader.IsIn(header) ? (DateOrder.DayFirst, "the header says so")
            : MonthFirstHeader.IsIn(header) ? (DateOrder.MonthFirst, "the header says so")
            : DateOrderChoice.Of(
                table
                    .Rows()
                    .Select(row =>
                    {
                        feedback.Token.ThrowIfCancellationRequested();
                        return (TimeStamp.Parse(row.GetSpan(reader.Date)), reader.ClockOf(row) ?? 0);
                    })
            );
        notes.Add($"Dates are read {order}, because {reason}.");
        return reader with { Order = order, HasOrder = true };
    }

    /// <summary>
    /// A clock that is a plain number may be hours, HHmm, or a spreadsheet's fraction of a day. One odd row must not decide.
    /// </summary>
    private static TimeReader WithClockUnit(TableLayout table, TimeReader reader)
    {
        if (reader.Clock < 0)
            return reader;
        var numbers = table
            .Rows()
            .Take(2000)
            .Select(row => TimeReader.ClockNumber(row.GetSpan(reader.Clock)))
            .Where(number => number is >= 0 and <= 2400 and not (99 or 999))
            .ToList();
        return reader with
        {
            HoursPerUnit =
                numbers.Count(number => number > 24) is var large && 3 * large > numbers.Count ? null
                : 3 * numbers.Count(number => number is > 0 and < 1) > numbers.Count ? 24
                : 1,
        };
    }
}
