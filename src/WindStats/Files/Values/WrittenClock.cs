namespace WindStats.Files;

/// <summary>As much of a time of day, or of an offset from UTC, as has been scanned.</summary>
internal struct WrittenClock
{
    private int _minute;
    private int _second;

    public int Hour { get; private set; }

    /// <summary>How many numbers have been read. Hour, minute and second are three.</summary>
    public int Parts { get; private set; }

    public long FractionTicks { get; set; }

    /// <summary>Null where neither AM nor PM is written.</summary>
    public bool? IsAfternoon { get; set; }

    public readonly long Ticks => new TimeSpan(HourOfDay, _minute, _second).Ticks + FractionTicks;

    public readonly bool IsPossible => Parts <= 3 && Ticks <= TimeSpan.TicksPerDay && _minute < 60 && _second <= 60;

    private readonly int HourOfDay
    {
        get
        {
            if (IsAfternoon is null || Hour > 12)
                return Hour;
            return (Hour % 12) + (IsAfternoon.Value ? 12 : 0);
        }
    }

    /// <summary>Takes H, HH, Hmm, HHmm or HHmmss.</summary>
    public void Take(ReadOnlySpan<byte> digits)
    {
        while (!digits.IsEmpty)
        {
            // Only the first part can be a single digit.
            int length = digits.Length % 2 == 1 ? 1 : 2;
            int value = (int)NumberText.Plain(digits[..length]);
            if (Parts == 0)
                Hour = value;
            else if (Parts == 1)
                _minute = value;
            else
                _second = value;
            Parts++;
            digits = digits[length..];
        }
    }
}
