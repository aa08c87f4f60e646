namespace DynamicSssp.Sharing;

/// <summary>Knows whether the calling thread is reading any shared network.</summary>
internal static class Reading
{
    [field: ThreadStatic]
    public static int Depth { get; set; }

    /// <summary>A writer waits for readers. So a reader may write no network, or two could deadlock.</summary>
    public static void ThrowIfInside(string method)
    {
        if (Depth > 0)
        {
            throw new InvalidOperationException(
                $"{method} may not be called inside Read, since it can have to wait for that read to end.");
        }
    }
}
