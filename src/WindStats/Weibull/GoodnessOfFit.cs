using System.Numerics.Tensors;

namespace WindStats;

/// <summary>Model minus observed cumulative share at each class edge: Tuller and Brett (1984), equation 11.</summary>
internal static class GoodnessOfFit
{
    /// <summary>Replaces each speed by the model's probability of exceeding it.</summary>
    public delegate void Exceedances(Span<double> speeds);

    public static (double MaxDifference, double? Rmse) Of(SpeedTable table, Exceedances model, int parameters, bool atRecordedSpeed = false)
    {
        double[] positions = atRecordedSpeed ? table.Speeds : table.Edges;
        Span<double> buffer = stackalloc double[Vectors.Piece];
        double largest = 0, squares = 0, above = table.Moving;
        int edges = table.Top;
        for (int start = 0; start < edges; start += buffer.Length)
        {
            var errors = buffer[..Math.Min(buffer.Length, edges - start)];
            positions.AsSpan(start, errors.Length).CopyTo(errors);
            model(errors);
            var counts = table.Counts.AsSpan(start, errors.Length);
            double perCount = 1 / table.Total;
            for (int i = 0; i < errors.Length; i++)
                errors[i] -= (above -= counts[i]) * perCount;
            Add(errors);
        }
        if (table.Calms > 0)
        {
            buffer[0] = atRecordedSpeed ? 0 : table.CalmEdge;
            model(buffer[..1]);
            buffer[0] -= 1 - table.CalmFraction;
            Add(buffer[..1]);
            edges++;
        }
        return (largest, edges > parameters ? Math.Sqrt(squares / (edges - parameters)) : null);

        void Add(ReadOnlySpan<double> errors)
        {
            largest = Math.Max(largest, Math.Abs(TensorPrimitives.MaxMagnitude(errors)));
            squares += TensorPrimitives.SumOfSquares(errors);
        }
    }
}
