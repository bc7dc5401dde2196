using System;
using System.IO;
using System.Threading;

/// <summary>The parts of the benchmark that a script would be too slow for.</summary>
public static class RowFile
{
    /// <summary>A ten-minute Weibull record (k = 2, c = 7) in the layout that the peers' scripts read.</summary>
    public static void Write(string path, int rows, bool rounded)
    {
        var random = new Random(7);
        using var writer = new StreamWriter(path) { NewLine = "\n" };
        writer.WriteLine("time,speed (m/s),direction");
        for (int i = 0; i < rows; i++)
        {
            double speed = 7 * Math.Sqrt(-Math.Log(1 - random.NextDouble()));
            writer.WriteLine(FormattableString.Invariant($"{new DateTime(1930, 1, 1).AddMinutes(10.0 * i):yyyy-MM-dd HH:mm:ss},{(rounded ? Math.Round(speed, 2) : speed)},{random.Next(360)}"));
        }
    }

    /// <summary>The most live memory that some work adds, sampled twice a second.</summary>
    public static long WatchMemory(Action work)
    {
        long before = GC.GetTotalMemory(true), most = before;
        using (new Timer(_ => most = Math.Max(most, GC.GetTotalMemory(true)), null, 100, 500))
            work();
        return most - before;
    }
}
