using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace DynamicSssp.Threading;

/// <summary>Numbered turns of work that the caller does, with any pool threads that come in time.</summary>
/// <remarks>
/// Unlike a parallel loop, it waits only for turns that have begun, and never for a thread to wake. That matters when
/// the whole job takes a millisecond, and when the pool's threads are all waiting for the caller.
/// </remarks>
internal sealed class SharedTurns(int count, Action<int, int> takeTurn)
{
    /// <summary>Sleeping and waking would take a good part of a shorter wait.</summary>
    private static readonly TimeSpan LongestSpin = TimeSpan.FromMilliseconds(1);

    private readonly object _doneSignal = new();
    private int _threads;
    private int _taken;
    private int _done;
    private ExceptionDispatchInfo? _failure;

    /// <summary>
    /// Returns when all turns are done. Each turn gets the number of its thread, from 0 to the count − 1, and its own
    /// number. If one throws, no more begin, and the caller gets that exception.
    /// </summary>
    public void Run(int threadCount)
    {
        for (int helper = 1; helper < threadCount; helper++)
        {
            ThreadPool.QueueUserWorkItem(static turns => turns.Help(), this, preferLocal: false);
        }

        Work(thread: 0);
        WaitUntilDone();
        _failure?.Throw();
    }

    private void Help() => Work(Interlocked.Increment(ref _threads));

    private void WaitUntilDone()
    {
        long start = Stopwatch.GetTimestamp();
        SpinWait wait = default;
        while (Volatile.Read(ref _done) < count && Stopwatch.GetElapsedTime(start) < LongestSpin)
        {
            wait.SpinOnce(sleep1Threshold: -1);
        }

        lock (_doneSignal)
        {
            while (Volatile.Read(ref _done) < count)
            {
                Monitor.Wait(_doneSignal);
            }
        }
    }

    private void Work(int thread)
    {
        for (int turn = ClaimTurn(); turn < count; turn = ClaimTurn())
        {
            try
            {
                if (Volatile.Read(ref _failure) is null)
                {
                    takeTurn(thread, turn);
                }
            }
            catch (Exception failure)
            {
                Interlocked.CompareExchange(ref _failure, ExceptionDispatchInfo.Capture(failure), null);
            }

            if (Interlocked.Increment(ref _done) == count)
            {
                lock (_doneSignal)
                {
                    Monitor.Pulse(_doneSignal);
                }
            }
        }
    }

    private int ClaimTurn() => Interlocked.Increment(ref _taken) - 1;
}
