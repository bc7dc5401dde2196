namespace WindStats.Commands;

/// <summary>The user's names for the properties of input objects. Null is the name that a record has.</summary>
internal sealed record PropertyNames(string? Speed = null, string? Direction = null, string? Time = null)
{
    public static PropertyNames Usual { get; } = new();

    /// <summary>The input's own name for a property of a record.</summary>
    public string For(string name) =>
        name switch
        {
            nameof(WindRecord.Speed) => Speed ?? name,
            nameof(WindRecord.Direction) => Direction ?? name,
            nameof(WindRecord.Time) => Time ?? name,
            _ => name,
        };

    /// <summary>A property that the user named must be on every input.</summary>
    public bool IsRequired(string name) => name == Direction || name == Time;
}
