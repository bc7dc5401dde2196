using WindStats.Records;

namespace WindStats.Weibull;

/// <summary>Everything that settles a fit besides the data.</summary>
internal sealed record WeibullSettings
{
    public WeibullModel Model { get; init; }

    public WeibullMethod Method { get; init; }

    public double? BinWidth { get; init; }

    /// <summary>Whether cumulative shares stand at the recorded speed, as in older studies, instead of the class edge.</summary>
    public bool AtRecordedSpeed { get; init; }

    public double Significance { get; init; } = 0.05;

    public static WeibullMethod[] MethodsOf(WeibullModel model) =>
        model == WeibullModel.ThreeParameter
            ? [WeibullMethod.LeastSquares, WeibullMethod.IntervalLikelihood]
            : Enum.GetValues<WeibullMethod>();

    /// <summary>Fills in whichever of model and method was not chosen.</summary>
    public static WeibullSettings For(WeibullModel? model, WeibullMethod? method)
    {
        model ??= method is WeibullMethod.IntervalLikelihood or WeibullMethod.Wasp ? WeibullModel.Ordinary : WeibullModel.Hybrid;
        var methods = MethodsOf(model.Value);
        method ??= methods[0];
        return methods.Contains(method.Value)
            ? new() { Model = model.Value, Method = method.Value }
            : throw new WindStatsException(
                Fault.MethodNotAvailable,
                $"The {model} model cannot use {method}. Choose a -Method from: {Prose.List(methods)}."
            );
    }

    /// <summary>The classes that the fit works on.</summary>
    public SpeedTable Classes(SpeedTable table)
    {
        if (BinWidth is { } width)
            return table.Binned(width);
        bool needsBins = Method == WeibullMethod.ModifiedMaximumLikelihood && table.BinEdges is null;
        return needsBins ? table.Binned(1) : table;
    }

    /// <summary>Where each class's cumulative share stands.</summary>
    public double[] Positions(SpeedTable table) => AtRecordedSpeed ? table.Speeds : table.Edges;
}
