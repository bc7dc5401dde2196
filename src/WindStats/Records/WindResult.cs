using WindStats.Records;

namespace WindStats;

/// <summary>The outcome of an analysis, labelled with the data that it describes.</summary>
public abstract record WindResult
{
    private protected WindResult() { }

    public string? Station { get; internal init; }

    /// <summary>Metres above ground.</summary>
    public double? Height { get; internal init; }

    /// <summary>The part of the record, such as <c>DJF</c> or <c>2017 270</c>; null for all of it.</summary>
    public string? Group { get; internal init; }

    /// <summary>The observations behind the result; null for a model or a table of shares.</summary>
    public long? SampleCount { get; internal init; }

    [System.Text.Json.Serialization.JsonIgnore]
    internal SiteLabel Label
    {
        get => new(Station, Height, Group);
        init => (Station, Height, Group) = value;
    }
}
