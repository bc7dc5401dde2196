namespace WindStats.Records;

/// <summary>Gathers records, series and tables, and hands them back by station, height and group.</summary>
/// <param name="grouping">How to split each station and height.</param>
/// <param name="calmThreshold">Speeds up to this many m/s become calms.</param>
/// <param name="streams">Whether counts are enough, so that a long stream of records need not be kept.</param>
internal sealed class SampleCollector(Grouping grouping, double calmThreshold = 0, bool streams = false)
{
    /// <summary>How many piped records a streaming analysis holds before it keeps only their counts.</summary>
    public const int StreamRows = 1 << 19;

    private readonly Dictionary<SiteLabel, SiteRows> _piles = [];
    private readonly List<WindFrequency> _tables = [];
    private SiteRows? _last;

    public bool IsEmpty => _piles.Count == 0 && _tables.Count == 0;

    /// <summary>One series for each station and height, in that order.</summary>
    public IEnumerable<WindSeries> Series => Piles.Select(pile => pile.Drain());

    /// <summary>Each station and height, and each table, with a function that splits it into its groups.</summary>
    public IEnumerable<(SiteLabel Label, Func<Feedback, List<Sample>> Split)> Sites =>
        Piles
            .Select(pile => (pile.Label, (Func<Feedback, List<Sample>>)(feedback => Finish(pile, feedback))))
            .Concat(
                _tables.Select(table =>
                    (table.Label, (Func<Feedback, List<Sample>>)(feedback => table.Split(grouping, calmThreshold, feedback)))
                )
            );

    private IEnumerable<SiteRows> Piles => _piles.Values.OrderBy(pile => pile.Label, SiteLabel.ByStationAndHeight);

    public void Add(WindRecord record)
    {
        var pile = PileOf(new(record.Station, record.Height));
        pile.Loose.Add(record.Row, record.Source);
        pile.Loose.IsTypicalYear |= record.IsTypicalYear;

        // Sectors depend on how coarse all the directions are, so they cannot be counted piece by piece.
        if (streams && pile.Loose.Length > StreamRows && !grouping.By.Contains(WindGroup.Sector))
            Fold(pile);
    }

    public void Add(WindSeries series)
    {
        if (series.Length > 0)
            PileOf(series.Label).Add(series);
    }

    public void Add(WindFrequency table) => _tables.Add(table);

    private SiteRows PileOf(SiteLabel label)
    {
        if (_last?.Label != label && !_piles.TryGetValue(label, out _last))
            _piles[label] = _last = new(label);
        return _last!;
    }

    private List<Sample> Finish(SiteRows pile, Feedback feedback)
    {
        if (pile.Counted.Count == 0)
            return [.. Split(pile.Drain(), feedback).Select(group => group.Sample)];
        Fold(pile);
        double total = pile.Counted.Values.Sum(groups => groups.Sum(sample => sample.Table.Total));
        return
        [
            .. pile
                .Counted.Values.Select(parts => parts.Aggregate(Plus))
                .Select(sample => new Sample
                {
                    Label = sample.Label,
                    Table = sample.Table,
                    Climate = sample.Climate,
                    CalmThreshold = calmThreshold,
                    Share = sample.Table.Total / total,
                }),
        ];
    }

    private void Fold(SiteRows pile)
    {
        if (pile.IsEmpty)
            return;
        foreach (var (key, sample) in Split(pile.Drain(), Feedback.None))
        {
            if (!pile.Counted.TryGetValue(key, out var parts))
                pile.Counted[key] = parts = [];
            parts.Add(
                new()
                {
                    Label = sample.Label,
                    Table = sample.Table,
                    Climate = sample.Climate,
                }
            );

            // Joining only tables of like size keeps unrounded speeds, whose tables keep growing, at n log n.
            while (parts.Count > 1 && parts[^2].Table.Length <= 2 * parts[^1].Table.Length)
            {
                parts[^2] = Plus(parts[^2], parts[^1]);
                parts.RemoveAt(parts.Count - 1);
            }
        }
    }

    private static Sample Plus(Sample a, Sample b) =>
        new()
        {
            Label = a.Label,
            Table = a.Table.Plus(b.Table),
            Climate = a.Climate.Plus(b.Climate),
        };

    private IEnumerable<(string Key, Sample Sample)> Split(WindSeries series, Feedback feedback)
    {
        if (calmThreshold > 0)
            series = series.CalmUpTo(calmThreshold);
        if (grouping.By.Length == 0)
            return [("", new(series, calmThreshold))];

        // A year or a file is an unbroken stretch of time. Any other group is picked out of one.
        var unbroken = grouping with { By = [.. grouping.By.Where(by => by is WindGroup.Year or WindGroup.Source)] };
        var stretches = new Lazy<List<(List<int> Rows, Sample Sample)>>(() =>
            [.. unbroken.Split(series, Feedback.None).Select(stretch => (stretch.Rows, new Sample(series.Take(stretch.Rows))))]
        );
        return grouping
            .Split(series, feedback)
            .Select(group =>
                (
                    group.Key,
                    new Sample(series.Take(group.Rows), calmThreshold, group.Name)
                    {
                        Share = (double)group.Rows.Count / series.Length,
                        Whole = unbroken.By.Length == grouping.By.Length ? null : StretchOf(group.Rows[0]),
                    }
                )
            );

        Lazy<Sample> StretchOf(int row) => new(() => stretches.Value.Find(stretch => stretch.Rows.BinarySearch(row) >= 0).Sample);
    }

    private sealed class SiteRows(SiteLabel label)
    {
        private readonly List<WindSeries> _parts = [];

        public SiteLabel Label => label;

        public SeriesBuilder Loose { get; private set; } = new(label);

        public SortedDictionary<string, List<Sample>> Counted { get; } = new(StringComparer.Ordinal);

        public bool IsEmpty => _parts.Count == 0 && Loose.Length == 0;

        public void Add(WindSeries series)
        {
            Seal();
            _parts.Add(series);
        }

        public WindSeries Drain()
        {
            Seal();
            var whole = SeriesBuilder.Join(_parts);
            _parts.Clear();
            return whole;
        }

        private void Seal()
        {
            if (Loose.Length == 0)
                return;
            _parts.Add(Loose.Build());
            Loose = new(label, Loose.Length > StreamRows ? StreamRows + 1 : 0);
        }
    }
}
