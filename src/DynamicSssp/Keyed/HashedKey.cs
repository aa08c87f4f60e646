namespace DynamicSssp.Keyed;

/// <summary>
/// A key with its hash code and its vertex number. A probe, which only looks a key up, has no number.
/// </summary>
internal readonly record struct HashedKey<TVertex>(TVertex Key, int Hash, int Number)
    where TVertex : notnull
{
    private const int NoNumber = -1;

    /// <summary>Tells two stored keys apart by their numbers, without the user's comparer.</summary>
    public sealed class Comparer(IEqualityComparer<TVertex> keyComparer) : IEqualityComparer<HashedKey<TVertex>>
    {
        public HashedKey<TVertex> ProbeFor(TVertex key, string? name) =>
            new(key ?? throw new ArgumentNullException(name), keyComparer.GetHashCode(key), NoNumber);

        public bool Equals(HashedKey<TVertex> x, HashedKey<TVertex> y) =>
            x.Number == NoNumber || y.Number == NoNumber ? keyComparer.Equals(x.Key, y.Key) : x.Number == y.Number;

        public int GetHashCode(HashedKey<TVertex> obj) => obj.Hash;
    }
}
