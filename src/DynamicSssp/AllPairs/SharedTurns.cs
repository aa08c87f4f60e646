using System.Runtime.ExceptionServices;

namespace DynamicSssp.AllPairs;

/// <summary>Numbered turns of work that the caller does, with any pool threads that come in time.</summary>
/// <remarks>
/// Unlike a parallel loop, it never sleeps or waits for a thread to wake. That matters when the whole job takes a
/// millisecond.
/// </remarks>
internal sealed class SharedTurns(int count, Action<int, int> takeTurn) : IThreadPoolWorkItem
{
    private int _threads;
    private int _taken;
    private int _done;
    private ExceptionDispatchInfo? _failure;

    /// <summary>
    /// Returns when all turns are done. Each turn gets the number of its thread, from 0 to the count − 1, and its own
    /// number.
    /// </summary>
    public void Run(int threadCount)
    {
        for (int helper = 1; helper < threadCount; helper++)
        {
            ThreadPool.UnsafeQueueUserWorkItem(this, preferLocal: false);
        }

        Work(thread: 0);
        SpinWait wait = default;
        while (Volatile.Read(ref _done) < count)
        {
            wait.SpinOnce(sleep1Threshold: -1);
        }

        _failure?.Throw();
    }

    public void Execute() => Work(Interlocked.Increment(ref _threads));

    private void Work(int thread)
    {
        for (int turn = ClaimTurn(); turn < count; turn = ClaimTurn())
        {
            try
            {
                takeTurn(thread, turn);
            }
            catch (Exception failure)
            {
                _failure = ExceptionDispatchInfo.Capture(failure);
            }

            Interlocked.Increment(ref _done);
        }
    }

    private int ClaimTurn() => Interlocked.Increment(ref _taken) - 1;
}
