using WindStats.Files;
using WindStats.Quality;

namespace WindStats.Commands;

[Cmdlet(VerbsData.Import, "WindRecord", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(WindRecord), typeof(WindSeries))]
public sealed class ImportWindRecordCommand : RecordFileCmdlet
{
    private readonly SampleCollector _series = new();
    private readonly List<(string Path, WindStatsException Failure)> _empty = [];
    private RecordImporter _importer = null!;
    private bool _hasRead;

    [Parameter]
    public SwitchParameter AsSeries { get; set; }

    private protected override void Begin() => _importer = NewImporter();

    private protected override void Process() => ForEachFile(Read);

    private protected override void End()
    {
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
