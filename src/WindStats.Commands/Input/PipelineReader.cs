using System.Collections;
using WindStats.Files;
using WindStats.Records;

namespace WindStats.Commands;

/// <summary>Takes records, series, bare numbers and any object with a Speed property, by pipeline or as a list.</summary>
public abstract class InputCmdlet : WindCmdlet
{
    private PropertyReader? _loose;
    private bool _hasInput;

    private protected InputCmdlet() { }

    /// <remarks>A PSObject, because PowerShell would bind a blank to a number as 0, and '7,5' as 75.</remarks>
    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    /// <summary>Whether every observation came as a bare number.</summary>
    private protected bool HasOnlyNumbers { get; private set; } = true;

    /// <summary>What the cmdlet takes, for messages.</summary>
    private protected virtual string Takes => "records, a series, numbers in m/s or objects with a Speed property";

    private protected virtual bool NeedsInput => true;

    private protected virtual bool TimesAreOptional => true;

    /// <summary>Properties that the user named, and that every input must therefore have.</summary>
    private protected virtual string?[] Required => [];

    /// <summary>
    /// Whether records are read by their properties like any other object, as when their gust is to be the speed.
    /// </summary>
    private protected virtual bool RereadsRecords => false;

    private PropertyReader Loose => _loose ??= NewReader();

    private protected virtual PropertyReader NewReader() => new(Unit.MetersPerSecond);

    /// <summary>The input's own name for a property of a record.</summary>
    private protected virtual string PropertyFor(string name) => name;

    private protected virtual void Take(WindRecord record) => throw Unsupported(record);

    private protected virtual void Take(WindSeries series) => throw Unsupported(series);

    /// <summary>Takes a table, a fit or another result, and says whether it did.</summary>
    private protected virtual bool Take(WindResult result) => false;

    private protected virtual void Finish() { }

    private protected sealed override void Process()
    {
        if (InputObject?.BaseObject is WindRecord record && !RereadsRecords)
        {
            (_hasInput, HasOnlyNumbers) = (true, false);
            Take(record);
        }
        else if (InputObject is not null || MyInvocation.ExpectingInput)
        {
            Unpack(InputObject);
        }
    }

    private protected sealed override void End()
    {
        foreach (var record in _loose?.Finish(TimesAreOptional, Feedback) ?? [])
        {
            _hasInput = true;
            Take(record);
        }
        if (!_hasInput && (NeedsInput || _loose?.Missing > 0))
        {
            throw new WindStatsException(
                Fault.NoInput,
                _loose?.Missing > 0
                    ? $"The speed is missing in every input ({_loose.Missing:N0}). "
                        + $"Check the column or property that it comes from."
                    : (Prose)$"There is no input. Pipe in {Takes}."
            );
        }
        Finish();
    }

    private static object? Bare(object? value) =>
        value is PSObject { BaseObject: not PSCustomObject } wrapped ? wrapped.BaseObject : value;

    private protected void Unpack(object? input, int depth = 0)
    {
        object? item = Bare(input);
        switch (item is PSObject bag ? SavedResultConverter.Restore(bag) ?? item : item)
        {
            case WindRecord record when !RereadsRecords:
                Take(record);
                break;
            case WindSeries series:
                Take(series);
                break;
            case WindResult result when Take(result):
                break;
            case null or string or IConvertible:
                Keep(Loose.Read(item));
                return;
            case IEnumerable list and not IDictionary when depth < 8:
                foreach (object? element in list)
                {
                    Feedback.Token.ThrowIfCancellationRequested();
                    Unpack(element, depth + 1);
                }
                return;
            default:
                HasOnlyNumbers = false;
                Keep(FromProperties(PSObject.AsPSObject(input)));
                return;
        }
        (_hasInput, HasOnlyNumbers) = (true, false);
    }

    private WindRecord? FromProperties(PSObject item)
    {
        var table = item.BaseObject as IDictionary;
        string speed = PropertyFor(nameof(WindRecord.Speed));
        return Has(speed) ? Loose.Read(Value(speed), name => Value(PropertyFor(name))) : throw Unsupported(item, speed);

        bool Has(string name) => table?.Contains(name) ?? item.Properties[name] is not null;

        object? Value(string name) =>
            Has(name) ? Bare(table is null ? item.Properties[name].Value : table[name])
            : Required.Contains(name) ? throw Unsupported(item, name)
            : null;
    }

    private void Keep(WindRecord? record)
    {
        if (record is null)
            return;
        _hasInput = true;
        Take(record);
    }

    private WindStatsException Unsupported(object item, string? property = null) =>
        new(
            Fault.UnsupportedInput,
            Bare(item) is PSObject or IDictionary && property is not null
                ? $"The input has no property '{property}'. "
                    + $"Choose from {Prose.List(Bare(item) is IDictionary table ? table.Keys.Cast<object>() : PSObject.AsPSObject(item).Properties.Select(found => found.Name))} with ConvertTo-WindRecord, or read the file with Import-WindRecord."
                : (Prose)$"{MyInvocation.MyCommand.Name} cannot use a {Bare(item)!.GetType().Name}. Pipe in {Takes}."
        );
}
