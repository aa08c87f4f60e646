using System.Runtime.ExceptionServices;

namespace DynamicSssp.Storage;

/// <summary>Spreads numbered jobs over all cores.</summary>
internal static class Workers
{
    /// <summary>Runs the jobs from 0 up to a count, if they need no worker of their own.</summary>
    public static void Run(int count, Action<int> run) =>
        Run(count, static () => 0, (_, job) => run(job), progress: null, CancellationToken.None);

    /// <summary>
    /// Runs the jobs from 0 up to a count. Each core gets a worker of its own, and takes the next job when it is free.
    /// </summary>
    /// <param name="count">The number of jobs.</param>
    /// <param name="create">Makes a worker, on the thread that uses it.</param>
    /// <param name="run">Does one job.</param>
    /// <param name="progress">Is told the share that is done: rising, at most once a percent, and 1 last.</param>
    /// <param name="cancellationToken">Is heeded between jobs.</param>
    /// <returns>The workers.</returns>
    public static TWorker[] Run<TWorker>(
        int count,
        Func<TWorker> create,
        Action<TWorker, int> run,
        IProgress<double>? progress,
        CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var workers = new TWorker[Math.Min(Environment.ProcessorCount, count)];
        var stage = new ProgressStage(progress, firstPercent: 0, endPercent: 100);
        int taken = 0;
        try
        {
            Parallel.For(0, workers.Length, new ParallelOptions { CancellationToken = cancellationToken }, Work);
        }
        catch (AggregateException failures)
        {
            // Callers expect what the job threw, as they would get it on one core.
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }

        cancellationToken.ThrowIfCancellationRequested();
        progress?.Report(1);
        return workers;

        void Work(int core, ParallelLoopState loop)
        {
            workers[core] = create();
            while (!loop.ShouldExitCurrentIteration)
            {
                int job = Interlocked.Increment(ref taken) - 1;
                if (job >= count)
                {
                    return;
                }

                cancellationToken.ThrowIfCancellationRequested();
                run(workers[core], job);
                stage.Advance(1.0 / count);
            }
        }
    }
}
