namespace WindStats.Records;

/// <summary>Every doubt that a result can carry. The names are the ids that scripts test for, so they never change.</summary>
internal enum CaveatId
{
    AssumedUnit,
    SuspectUnit,
    SuspectReadings,
    RepeatedStamps,
    ShortRecord,
    UnevenSeasons,
    LowCoverage,
    CoarseStep,
    LongAverages,
    MixedAverages,
    TypicalYear,
    Selection,
    SelectedSpeeds,
    FewYears,
    ImplausibleShape,
    UnprovenTail,
    BeyondRecords,
    IndependentRows,
    ManyStorms,
    InfluentialPeak,
    ThinMonths,
    MissedTail,
}
