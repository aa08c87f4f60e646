using System.Diagnostics;
using System.Numerics;

namespace DynamicSssp.Sharing;

/// <summary>Counts the readers of one copy, on a cache line for each core.</summary>
internal sealed class ReaderCount
{
    /// <summary>Two cache lines, since processors fetch them in pairs.</summary>
    private const int Stride = 128 / sizeof(int);

    private static readonly int LineCount = (int)BitOperations.RoundUpToPowerOf2((uint)Environment.ProcessorCount);

    // The first line stays empty, as it holds the array's length.
    private readonly int[] _counts = new int[(LineCount + 2) * Stride];

    /// <returns>The ticket to leave with. The thread may be on another core by then.</returns>
    public int Arrive()
    {
        int ticket = ((Thread.GetCurrentProcessorId() & (LineCount - 1)) + 1) * Stride;
        Interlocked.Increment(ref _counts[ticket]);
        return ticket;
    }

    public void Leave(int ticket) => Interlocked.Decrement(ref _counts[ticket]);

    /// <summary>Waits until all who had arrived before this call have left.</summary>
    public bool TryWaitUntilEmpty(TimeSpan patience)
    {
        long start = Stopwatch.GetTimestamp();
        var spinner = default(SpinWait);
        for (int line = 1; line <= LineCount; line++)
        {
            while (Volatile.Read(ref _counts[line * Stride]) != 0)
            {
                if (Stopwatch.GetElapsedTime(start) > patience)
                {
                    return false;
                }

                spinner.SpinOnce();
            }
        }

        return true;
    }
}
