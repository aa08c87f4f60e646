namespace DynamicSssp.Threading;

/// <summary>One stage of a build, which covers a range of its progress. Any thread may advance it.</summary>
/// <remarks>
/// The reports rise, come one at a time and at most once a percent, and stay below the end of the range.
/// </remarks>
internal sealed class ProgressStage(IProgress<double>? progress, int firstPercent, int endPercent)
{
    private readonly Lock _lock = new();
    private double _done;
    private int _reportedPercent;

    public static ProgressStage Silent { get; } = new(null, 0, 100);

    /// <param name="share">The share of this stage that has just been done.</param>
    public void Advance(double share)
    {
        if (progress is null)
        {
            return;
        }

        lock (_lock)
        {
            _done += share;
            int percent = firstPercent + (int)(_done * (endPercent - firstPercent));
            if (percent > _reportedPercent && percent < endPercent)
            {
                _reportedPercent = percent;
                progress.Report(percent / 100.0);
            }
        }
    }
}
