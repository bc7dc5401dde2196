namespace WindStats.Files;

/// <summary>Runs pieces of work on every core, a few ahead of the one who takes their results.</summary>
internal static class InOrder
{
    /// <summary>The results, in the order of the pieces. The pieces are asked for on the caller's thread.</summary>
    public static IEnumerable<T> Results<T>(IEnumerable<Func<T>> pieces)
    {
        int mostRunning = Math.Min(3 * Environment.ProcessorCount, 24);
        var running = new Queue<Task<T>>();
        foreach (var piece in pieces)
        {
            running.Enqueue(Task.Run(piece));
            if (running.Count == mostRunning)
                yield return running.Dequeue().GetAwaiter().GetResult();
        }
        while (running.Count > 0)
            yield return running.Dequeue().GetAwaiter().GetResult();
    }
}
