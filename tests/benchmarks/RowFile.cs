using System;
using System.IO;
using System.Threading;
using static System.FormattableString;

/// <summary>The parts of the benchmark that a script would be too slow for.</summary>
public static class RowFile
{
    /// <summary>A ten-minute Weibull record (k = 2, c = 7) in the layout that the peers' scripts read.</summary>
    public static void Write(string path, int rows)
    {
        var random = new Random(7);
        using var writer = new StreamWriter(path) { NewLine = "\n" };
        writer.WriteLine("time,speed (m/s),direction");
        for (int i = 0; i < rows; i++)
        {
            double speed = Weibull(random);
            writer.WriteLine(Invariant($"{new DateTime(1930, 1, 1).AddMinutes(10.0 * i):yyyy-MM-dd HH:mm:ss},{Math.Round(speed, 2)},{random.Next(360)}"));
        }
    }

    /// <summary>Stations of 120,000 hours each, with readings in tenths and directions in tens.</summary>
    public static void WriteStations(string path, int rows)
    {
        var random = new Random(7);
        using var writer = new StreamWriter(path) { NewLine = "\n" };
        writer.WriteLine("time,station,speed (m/s),direction,gust (m/s),temperature (C)");
        for (int i = 0; i < rows; i++)
        {
            double speed = Weibull(random);
            var time = new DateTime(2011, 1, 1).AddHours(i % 120_000);
            string air = Invariant($"{1.5 * speed:0},{30 * random.NextDouble() - 5:0.0}");
            writer.WriteLine(Invariant($"{time:yyyy-MM-dd HH:mm},{200 + i / 120_000},{speed:0.0},{10 * random.Next(36)},{air}"));
        }
    }

    /// <summary>Ten-minute rows of two cups at each of two heights. One cup is in a shadow.</summary>
    public static void WriteMast(string path, int rows)
    {
        var random = new Random(7);
        using var writer = new StreamWriter(path) { NewLine = "\n" };
        string[] cups = { "Speed 40m A", "Speed 40m B", "Speed 60m A", "Speed 60m B" };
        writer.WriteLine($"time,{string.Join(",", Array.ConvertAll(cups, cup => $"{cup} (m/s),{cup} SD"))},Direction 40m,Direction 60m,Temp");
        for (int i = 0; i < rows; i++)
        {
            double speed = Weibull(random);
            int direction = random.Next(355);
            writer.Write(Invariant($"{new DateTime(1930, 1, 1).AddMinutes(10.0 * i):yyyy-MM-dd HH:mm}"));
            foreach (double factor in new[] { 1, 1.01, 1.08, direction / 30 == 6 ? 0.85 : 1.08 })
                writer.Write(Invariant($",{factor * speed:0.00},{0.3 + 0.1 * speed:0.00}"));
            writer.WriteLine(Invariant($",{direction},{direction + 3},5"));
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

    private static double Weibull(Random random) => 7 * Math.Sqrt(-Math.Log(1 - random.NextDouble()));
}
