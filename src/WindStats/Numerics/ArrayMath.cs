using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace WindStats.Numerics;

/// <summary>Sums over long tables, on vector instructions and in pieces that stay in the cache.</summary>
internal static class ArrayMath
{
    public const int Piece = 2048;

    private const int PiecesPerTask = 32;

    public static double[] Log(double[] values)
    {
        double[] logs = GC.AllocateUninitializedArray<double>(values.Length);
        InParts(values.Length, (start, length) =>
        {
            TensorPrimitives.Log(values.AsSpan(start, length), logs.AsSpan(start, length));
            return 0;
        });
        return logs;
    }

    /// <summary>With y = x − shift and e = weight·exp(rate·y): the sums of e, e·y and e·y².</summary>
    public static (double Plain, double First, double Second) SumExp(double[] x, double rate, double shift, double[] weights)
    {
        var parts = InParts(x.Length, [MethodImpl(MethodImplOptions.AggressiveOptimization)] (start, length) =>
        {
            Span<double> ys = stackalloc double[Math.Min(Piece, length)];
            Span<double> es = stackalloc double[Math.Min(Piece, length)];
            (double Plain, double First, double Second) sums = default;
            for (int at = start, end = start + length; at < end; at += Piece)
            {
                int count = Math.Min(Piece, end - at);
                Span<double> y = ys[..count];
                Span<double> e = es[..count];
                TensorPrimitives.Subtract(x.AsSpan(at, count), shift, y);
                TensorPrimitives.Multiply(y, rate, e);
                TensorPrimitives.Exp(e, e);
                TensorPrimitives.Multiply(e, weights.AsSpan(at, count), e);
                sums.Plain += TensorPrimitives.Sum<double>(e);
                TensorPrimitives.Multiply(e, y, e);
                sums.First += TensorPrimitives.Sum<double>(e);
                sums.Second += TensorPrimitives.Dot<double>(e, y);
            }
            return sums;
        });
        return (parts.Sum(part => part.Plain), parts.Sum(part => part.First), parts.Sum(part => part.Second));
    }

    /// <summary>
    /// Spelled out because the library's version runs unoptimised for the whole of a process's first bootstrap.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddMultiple(double[] sums, double[] values, double times)
    {
        int i = 0;
        for (; i <= sums.Length - Vector<double>.Count; i += Vector<double>.Count)
            (new Vector<double>(sums, i) + (times * new Vector<double>(values, i))).CopyTo(sums, i);
        for (; i < sums.Length; i++)
            sums[i] += times * values[i];
    }

    /// <summary>
    /// Runs work over a range on every core. The parts do not depend on the cores, so neither does any sum of them.
    /// </summary>
    public static T[] InParts<T>(int length, Func<int, int, T> work)
    {
        const int Size = Piece * PiecesPerTask;
        if (length <= Size)
            return [work(0, length)];
        var results = new T[(length + Size - 1) / Size];
        Parallel.For(0, results.Length, part => results[part] = work(part * Size, Math.Min(Size, length - (part * Size))));
        return results;
    }
}
