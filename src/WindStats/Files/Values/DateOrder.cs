namespace WindStats;

/// <summary>Which part of a date such as 01/02/03 comes first.</summary>
public enum DateOrder
{
    DayFirst,
    MonthFirst,
    YearFirst,
}
