namespace WindStats.Commands;

/// <summary>What a cmdlet can work on besides observations, and how its messages describe all that it takes.</summary>
internal sealed record Takes(string Description)
{
    public static Takes Observations { get; } = new("records, a series, numbers in m/s or objects with a Speed property");

    public static Takes ObservationsAndTables { get; } = Observations with { Tables = true };

    /// <summary>For a measure that can be taken of observations or of any distribution of speed.</summary>
    public static Takes AnyWind { get; } =
        new("records, a series, a frequency table, numbers in m/s or a fit")
        {
            Tables = true,
            Results = result => result is SpeedDistribution,
        };

    public bool Tables { get; init; }

    /// <summary>Whether it needs every height of a file.</summary>
    public bool AllHeights { get; init; }

    /// <summary>Whether it needs every cup of a file.</summary>
    public bool AllSensors { get; init; }

    /// <summary>Whether it takes peaks, also as the plain properties that come back from CSV or JSON.</summary>
    public bool Peaks { get; init; }

    /// <summary>Which fits or other results serve in place of observations.</summary>
    public Func<WindResult, bool> Results { get; init; } = _ => false;
}
