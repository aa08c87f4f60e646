using DynamicSssp.Threading;

namespace DynamicSssp.Tests.Threading;

public sealed class SharedTurnsTests
{
    [Fact]
    public void Run_WaitsForATurnThatOutlastsItsSpinning()
    {
        int[] timesTaken = new int[8];
        new SharedTurns(timesTaken.Length, (thread, turn) =>
        {
            Thread.Sleep(thread == 0 ? 2 : 30);
            Interlocked.Increment(ref timesTaken[turn]);
        }).Run(threadCount: 2);
        Assert.All(timesTaken, times => Assert.Equal(1, times));
    }

    [Fact]
    public void Failure_ReachesTheCaller_AndNoMoreTurnsBegin()
    {
        int begun = 0;
        var turns = new SharedTurns(100, (thread, turn) => _ = ++begun / (3 - turn));
        Assert.Throws<DivideByZeroException>(() => turns.Run(threadCount: 1));
        Assert.Equal(4, begun);
    }
}
