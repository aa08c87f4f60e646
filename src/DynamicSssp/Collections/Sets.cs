namespace DynamicSssp.Collections;

internal static class Sets
{
    /// <summary>Whether a hash table is so empty that its memory, and the time to list it, are mostly waste.</summary>
    public static bool IsSparse(int count, int capacity) => capacity > 64 + (4L * count);

    public static void RemoveAndTrim<T>(HashSet<T> set, T item)
    {
        if (set.Remove(item) && IsSparse(set.Count, set.Capacity))
        {
            set.TrimExcess();
        }
    }
}
