namespace DynamicSssp.Tests.Support;

/// <summary>Measures of cost that depend neither on the clock nor on the tests that run alongside.</summary>
internal static class Costs
{
    /// <summary>How much a counter grows during an action.</summary>
    public static long Growth(Func<long> counter, Action action)
    {
        long before = counter();
        action();
        return counter() - before;
    }

    /// <summary>The bytes that an action allocates when it runs for the second time.</summary>
    public static long Allocated(Action action)
    {
        action();
        return Growth(GC.GetAllocatedBytesForCurrentThread, action);
    }
}
