namespace DynamicSssp.Keys;

/// <summary>A key with its hash, so that it can be stored, moved and removed without the user's comparer.</summary>
/// <param name="Key">The user's key.</param>
/// <param name="Hash">Never zero, which marks a free entry. Its top bits choose the slot.</param>
internal readonly record struct HashedKey<TKey>(TKey Key, uint Hash)
    where TKey : notnull
{
    /// <summary>The slot where the search for this key starts, among a power of two of them.</summary>
    public int HomeAmong(int slotCount) => (int)((Hash * (ulong)slotCount) >> 32);

    /// <summary>The rest of the hash, in the bits of a slot that its number leaves free.</summary>
    public int TagAmong(int slotCount) => (int)(Hash * (uint)slotCount);
}
