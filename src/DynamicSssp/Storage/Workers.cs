namespace DynamicSssp.Storage;

/// <summary>Spreads numbered jobs over all cores.</summary>
internal static class Workers
{
    /// <summary>Runs the jobs from 0 up to a count. Each core gets a worker of its own, and takes the next job when it is free.</summary>
    /// <param name="count">The number of jobs.</param>
    /// <param name="create">Makes a worker, on the thread that uses it.</param>
    /// <param name="run">Does one job.</param>
    /// <param name="progress">Is told the share that is done: rising, at most once a percent, and 1 last.</param>
    /// <param name="cancellationToken">Is heeded between jobs.</param>
    /// <returns>The workers.</returns>
    public static TWorker[] Run<TWorker>(
        int count, Func<TWorker> create, Action<TWorker, int> run, IProgress<double>? progress, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var workers = new TWorker[Math.Min(Environment.ProcessorCount, count)];
        var reportLock = new Lock();
        (int taken, int done, long reportedPercent) = (0, 0, 0);
        Parallel.For(0, workers.Length, new ParallelOptions { CancellationToken = cancellationToken }, (core, loop) =>
        {
            TWorker worker = workers[core] = create();
            while (!loop.ShouldExitCurrentIteration && Interlocked.Increment(ref taken) is var job && job <= count)
            {
                cancellationToken.ThrowIfCancellationRequested();
                run(worker, job - 1);
                if (progress is not null)
                {
                    Report(progress, 100L * Interlocked.Increment(ref done) / count);
                }
            }
        });
        cancellationToken.ThrowIfCancellationRequested();
        progress?.Report(1);
        return workers;

        void Report(IProgress<double> progress, long percent)
        {
            lock (reportLock)
            {
                if (percent > reportedPercent && percent < 100)
                {
                    reportedPercent = percent;
                    progress.Report(percent / 100.0);
                }
            }
        }
    }
}
