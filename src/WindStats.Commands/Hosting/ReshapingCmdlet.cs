namespace WindStats.Commands;

/// <summary>Changes whole series, and writes records if records came in and series if series did.</summary>
public abstract class ReshapingCmdlet : CollectingCmdlet
{
    private bool _hasRecords;

    private protected ReshapingCmdlet() { }

    private protected override bool TakesTables => false;

    private protected override void Take(WindRecord record)
    {
        _hasRecords = true;
        base.Take(record);
    }

    private protected void WriteAsItCame(WindSeries series)
    {
        if (_hasRecords)
            Write(series.Records);
        else if (series.Length > 0)
            WriteObject(series);
    }
}
