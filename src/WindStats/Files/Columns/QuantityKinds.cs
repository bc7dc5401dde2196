namespace WindStats.Files;

/// <summary>The groups that quantities fall into.</summary>
internal static class QuantityKinds
{
    extension(Quantity quantity)
    {
        public bool IsComponent => quantity is Quantity.Eastward or Quantity.Northward;

        public bool GivesSpeed => quantity == Quantity.Speed || quantity.IsComponent;

        public bool IsWind =>
            quantity.IsComponent || quantity is Quantity.Speed or Quantity.Direction or Quantity.Gust or Quantity.Deviation;

        /// <summary>A date, or a part of a date or of a time of day.</summary>
        public bool IsTime => quantity == Quantity.Date || quantity.IsPartOfTime;

        public bool IsPartOfTime =>
            quantity is Quantity.Year or Quantity.Month or Quantity.Day or Quantity.DayOfYear
            || quantity is Quantity.Clock or Quantity.Minute or Quantity.Second;
    }
}
