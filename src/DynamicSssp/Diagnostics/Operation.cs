using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace DynamicSssp.Diagnostics;

/// <summary>Counts and times one kind of work. Without a listener it reads no clock.</summary>
internal sealed class Operation(Meter meter, string name, string description)
{
    // The usual buckets are for web requests, and an update takes microseconds.
    private static readonly InstrumentAdvice<double> Buckets = new()
    {
        HistogramBucketBoundaries = [1e-6, 1e-5, 3e-5, 1e-4, 3e-4, 1e-3, 3e-3, 0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100],
    };

    private readonly Counter<long> _count = meter.CreateCounter<long>($"{name}.count", null, $"The {description}.");

    private readonly Histogram<double> _duration =
        meter.CreateHistogram($"{name}.duration", "s", $"The time of the {description}.", tags: null, Buckets);

    /// <summary>Starts a run, which ends when it is disposed.</summary>
    public Run Start() => _count.Enabled || _duration.Enabled ? new(this, Stopwatch.GetTimestamp()) : default;

    public readonly struct Run(Operation? operation, long start) : IDisposable
    {
        public void Dispose()
        {
            if (operation is not null)
            {
                operation._count.Add(1);
                operation._duration.Record(Stopwatch.GetElapsedTime(start).TotalSeconds);
            }
        }
    }
}
