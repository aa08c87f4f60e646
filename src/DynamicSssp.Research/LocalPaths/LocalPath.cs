using System.Numerics;
using DynamicSssp.Arithmetic;

namespace DynamicSssp.Research.LocalPaths;

/// <summary>
/// A path, stored in constant space as its two longest proper subpaths. It is <em>historical</em> if it has been a
/// shortest path at some moment since any of its vertices was last updated. Only paths whose proper subpaths are all
/// historical exist.
/// </summary>
internal sealed class LocalPath<TWeight> : IComparable<LocalPath<TWeight>>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly TWeight _lastWeight;
    private readonly BigInteger _lastLength;
    private readonly int _second;

    /// <summary>The path of one vertex.</summary>
    public LocalPath(int vertex)
    {
        First = vertex;
        Last = vertex;
    }

    /// <summary>The path of one arc, between two paths of one vertex.</summary>
    public LocalPath(LocalPath<TWeight> tail, LocalPath<TWeight> head, TWeight weight)
        : this(tail, head, weight, ExactLength.Of(weight))
    {
    }

    /// <summary>The union of two paths that differ in the first vertex of one and the last of the other.</summary>
    public LocalPath(LocalPath<TWeight> prefix, LocalPath<TWeight> suffix)
        : this(prefix, suffix, suffix._lastWeight, suffix._lastLength)
    {
    }

    private LocalPath(LocalPath<TWeight> prefix, LocalPath<TWeight> suffix, TWeight lastWeight, BigInteger lastLength)
    {
        _lastWeight = lastWeight;
        _lastLength = lastLength;
        _second = suffix.First;
        Prefix = prefix;
        Suffix = suffix;
        First = prefix.First;
        Last = suffix.Last;
        Hops = prefix.Hops + 1;
        Length = prefix.Length + lastLength;
        Weight = Distances<TWeight>.Extend(prefix.Weight, lastWeight);
    }

    public int First { get; }

    public int Last { get; }

    public int Hops { get; }

    /// <summary>The exact sum, by which paths are compared.</summary>
    public BigInteger Length { get; }

    /// <summary>The sum in the type of the weights, which queries report.</summary>
    public TWeight Weight { get; }

    /// <summary>The paper's ℓ(π): this path without its last vertex.</summary>
    public LocalPath<TWeight>? Prefix { get; }

    /// <summary>The paper's r(π): this path without its first vertex.</summary>
    public LocalPath<TWeight>? Suffix { get; }

    /// <summary>The paper's L(π) and L*(π): the paths with one more vertex in front.</summary>
    public Extensions<TWeight> LeftExtensions => field ??= new(isLeft: true);

    /// <summary>The paper's R(π) and R*(π): the paths with one more vertex behind.</summary>
    public Extensions<TWeight> RightExtensions => field ??= new(isLeft: false);

    /// <summary>Where this path stands among the left extensions of its suffix.</summary>
    public int IndexAsLeftExtension { get; set; }

    /// <summary>Where this path stands among the right extensions of its prefix.</summary>
    public int IndexAsRightExtension { get; set; }

    /// <summary>How many paths had become historical when this one did; zero if it has not.</summary>
    public long Promotion { get; set; }

    public bool IsHistorical => Promotion > 0;

    /// <summary>
    /// Orders the paths of one pair by length, then by hops, then by their vertices from the first on. So each pair has
    /// one shortest path, and its subpaths are the shortest of their pairs.
    /// </summary>
    public int CompareTo(LocalPath<TWeight>? other)
    {
        ArgumentNullException.ThrowIfNull(other);
        int order = (Length, Hops, _second).CompareTo((other.Length, other.Hops, other._second));

        // The suffixes are historical paths of one pair. The later became so by beating the earlier, so comparing
        // their promotions is the same as comparing all their vertices.
        return order != 0 ? order : other.Suffix!.Promotion.CompareTo(Suffix!.Promotion);
    }

    public IEnumerable<int> Vertices()
    {
        for (LocalPath<TWeight>? rest = this; rest is not null; rest = rest.Suffix)
        {
            yield return rest.First;
        }
    }
}
