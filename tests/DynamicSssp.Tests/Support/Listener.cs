namespace DynamicSssp.Tests.Support;

/// <summary>Hears of progress at once, where <see cref="Progress{T}"/> would post it to another thread.</summary>
internal sealed class Listener(Action<double> listen) : IProgress<double>
{
    public void Report(double value) => listen(value);
}
