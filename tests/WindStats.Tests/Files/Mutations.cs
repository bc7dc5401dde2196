using WindStats.Files;

namespace WindStats.Tests;

/// <summary>Damages a file at random, the same way on every run.</summary>
internal static class Mutations
{
    private const long MostBytes = 64 << 20;

    public static void AreReadOrRefused(byte[] sound, ImportOptions options, int rounds)
    {
        byte[] extremes = [0, 1, 0x7F, 0x80, 0xFF];
        var random = new Random(1);
        for (int round = 0; round < rounds; round++)
        {
            byte[] bytes = [.. sound];
            for (int left = random.Next(1, 5); left > 0; left--)
                bytes[random.Next(4, bytes.Length)] = random.Next(2) == 0 ? extremes[random.Next(5)] : (byte)random.Next(256);
            using var file = new TemporaryFile(bytes);
            long before = GC.GetAllocatedBytesForCurrentThread();

            var failure = Record.Exception(() => file.Read(options));

            long taken = GC.GetAllocatedBytesForCurrentThread() - before;
            Assert.True(failure is null or WindStatsException, $"Round {round}: {failure}");
            Assert.True(taken < MostBytes, $"Round {round} took {taken} bytes: {failure}");
        }
    }
}
