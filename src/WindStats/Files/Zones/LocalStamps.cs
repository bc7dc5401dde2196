namespace WindStats.Files;

/// <summary>Turns the local stamps of one station into UTC, in file order. That order tells autumn's two hours apart.</summary>
/// <param name="zone">The zone that the stamps are written in.</param>
/// <param name="fallsAtFirst">Whether to take the stamps as falling until they show otherwise.</param>
internal sealed class LocalStamps(TimeZoneInfo zone, bool fallsAtFirst)
{
    private bool _falls = fallsAtFirst;
    private long _previous;

    /// <summary>The size of the last move between two different stamps.</summary>
    private long _step = long.MaxValue;
    private bool _isInRepeatedHour;
    private bool _isSecondPass;

    /// <summary>The zone's offsets some time before and after one local day. They differ when the clocks change.</summary>
    private (long Day, long Before, long After) _offsets;

    public long Universal(long local)
    {
        long day = local / TimeSpan.TicksPerDay;
        if (day != _offsets.Day)
            _offsets = (day, OffsetAt((day - 1) * TimeSpan.TicksPerDay), OffsetAt((day + 2) * TimeSpan.TicksPerDay));
        long byOldClock = local - _offsets.Before;
        long byNewClock = local - _offsets.After;
        bool clocksChange = byOldClock != byNewClock;
        bool oldFits = !clocksChange || OffsetAt(byOldClock) == _offsets.Before;
        bool newFits = clocksChange && OffsetAt(byNewClock) == _offsets.After;
        if (!oldFits && !newFits)
            throw Skipped(local);

        bool isRepeated = oldFits && newFits;
        Follow(local, isRepeated, shift: byNewClock - byOldClock);
        bool isByOldClock = isRepeated ? _isSecondPass == _falls : oldFits;
        return isByOldClock ? byOldClock : byNewClock;
    }

    private void Follow(long local, bool isRepeated, long shift)
    {
        long move = _previous == 0 ? 0 : local - _previous;
        bool staysInRepeatedHour = isRepeated && _isInRepeatedHour && Math.Abs(move) < shift;
        if (staysInRepeatedHour)
        {
            // At a step below the shift, an equal stamp is a row given twice and not the same time an hour later.
            bool turnsBack = move == 0 ? _step >= shift : (move < 0) != _falls;
            _isSecondPass |= turnsBack;
        }
        else
        {
            _isSecondPass = false;
            _falls = move == 0 ? _falls : move < 0;
        }
        if (move != 0)
            _step = Math.Abs(move);
        _isInRepeatedHour = isRepeated;
        _previous = local;
    }

    private long OffsetAt(long universal) => zone.GetUtcOffset(new DateTime(universal, DateTimeKind.Utc)).Ticks;

    private WindStatsException Skipped(long local)
    {
        var standard = new TimeSpan(_offsets.Before);
        string sign = standard < TimeSpan.Zero ? "-" : "+";
        return new(
            Fault.UnreadableTime,
            $"The stamp {new DateTime(local)} lies in the hour that {Prose.Quote(zone.Id)} skips in spring, so the logger "
                + $"keeps no summer time. Give -TimeZone a fixed offset, such as '{sign}{standard:hh\\:mm}'."
        );
    }
}
