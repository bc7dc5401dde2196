namespace WindStats;

/// <summary>What makes one fit better than another.</summary>
public enum WeibullRanking
{
    MaxDifference,
    Rmse,
    PowerError,
}
