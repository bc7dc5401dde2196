using WindStats.Files;
using WindStats.Quality;

namespace WindStats.Commands;

[Cmdlet(VerbsData.Import, "WindRecord", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(WindRecord), typeof(WindSeries))]
public sealed class ImportWindRecordCommand : RecordFileCmdlet
{
    private readonly SampleCollector _series = new();
    private readonly List<(string Path, WindStatsException Failure)> _empty = [];
    private readonly List<string> _paths = [];

    /// <summary>The first file whose dates need the others, and all after it, so that records keep the files' order.</summary>
    private readonly List<string> _waiting = [];
    private RecordImporter _importer = null!;
    private bool _hasRead;

    [Parameter]
    public SwitchParameter AsSeries { get; set; }

    private protected override void Begin() => _importer = NewImporter();

    private protected override void Process() => ForEachFile(ReadOrWait);

    private protected override void End()
    {
        if (_waiting.Count > 0)
            ReadWaiting();

        // A month in which the station was down is no error among others that have data.
        if (_hasRead && _empty.Count > 0)
            Feedback.Warn(
                $"Found no wind speeds in {Prose.Count(_empty.Count, "file")}: "
                    + $"{Prose.List(_empty.Select(file => file.Path), 5)}. Get-WindFileInfo shows what is there."
            );
        else
            _empty.ForEach(file => Reporter.Fail(file.Path, file.Failure));
        WriteAll(_series.Series);
    }

    private void ReadOrWait(string path, Feedback feedback)
    {
        _paths.Add(path);
        try
        {
            if (_waiting.Count == 0)
                Read(path, feedback);
            else
                _waiting.Add(path);
        }
        catch (WindStatsException failure) when (failure.Fault == Fault.AmbiguousDateOrder)
        {
            _waiting.Add(path);
        }
    }

    private void ReadWaiting()
    {
        _paths.ForEach(LearnDateOrder);
        _waiting.ForEach(path => Reporter.Attempt(path, feedback => ReadGuarded(path, feedback)));
    }

    private void LearnDateOrder(string path)
    {
        try
        {
            _importer.LearnDateOrder(path, Feedback);
        }
        catch (Exception failure) when (failure is WindStatsException || ErrorRecords.OfFileSystem(failure) is not null)
        {
            // A file that cannot be opened is reported where it is read.
        }
    }

    private void ReadGuarded(string path, Feedback feedback)
    {
        try
        {
            Read(path, feedback);
        }
        catch (Exception failure) when (ErrorRecords.OfFileSystem(failure) is { } ours)
        {
            throw ours;
        }
    }

    private void Read(string path, Feedback feedback)
    {
        try
        {
            if (AsSeries)
                _importer.Series(path, feedback).ForEach(_series.Add);
            else
                WriteAll(_importer.Records(path, feedback));
            _hasRead = true;
        }
        catch (WindStatsException failure) when (failure.Fault == Fault.NoSpeeds)
        {
            _empty.Add((path, failure));
        }
    }
}
