namespace DynamicSssp.Threading;

/// <summary>Spreads numbered jobs over all cores.</summary>
internal static class Workers
{
    /// <summary>Runs the jobs from 0 up to a count, if they need no worker of their own.</summary>
    public static void Run(int count, Action<int> run) =>
        new SharedTurns(count, (_, job) => run(job)).Run(Math.Min(Environment.ProcessorCount, count));

    /// <summary>
    /// Runs the jobs from 0 up to a count. Each core gets a worker of its own, and takes the next job when it is free.
    /// </summary>
    /// <param name="count">The number of jobs.</param>
    /// <param name="create">Makes a worker, on the thread that uses it.</param>
    /// <param name="run">Does one job.</param>
    /// <param name="progress">Is told the share that is done: rising, at most once a percent, and 1 last.</param>
    /// <param name="cancellationToken">Is heeded between jobs.</param>
    /// <returns>The workers that were made.</returns>
    public static TWorker[] Run<TWorker>(
        int count,
        Func<TWorker> create,
        Action<TWorker, int> run,
        IProgress<double>? progress,
        CancellationToken cancellationToken)
        where TWorker : class
    {
        cancellationToken.ThrowIfCancellationRequested();
        var workers = new TWorker?[Math.Min(Environment.ProcessorCount, count)];
        var stage = new ProgressStage(progress, firstPercent: 0, endPercent: 100);
        new SharedTurns(count, RunJob).Run(workers.Length);
        cancellationToken.ThrowIfCancellationRequested();
        progress?.Report(1);
        return [.. workers.OfType<TWorker>()];

        void RunJob(int thread, int job)
        {
            cancellationToken.ThrowIfCancellationRequested();
            run(workers[thread] ??= create(), job);
            stage.Advance(1.0 / count);
        }
    }
}
