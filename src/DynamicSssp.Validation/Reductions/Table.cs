namespace DynamicSssp.Validation.Reductions;

internal static class Table
{
    /// <summary>An array filled in order, so that random contents do not depend on how it is read.</summary>
    public static T[] Of<T>(int length, Func<int, T> item) => [.. Enumerable.Range(0, length).Select(item)];
}
