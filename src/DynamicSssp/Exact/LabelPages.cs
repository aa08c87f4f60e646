using System.Numerics;
using DynamicSssp.Labels;

namespace DynamicSssp.Exact;

/// <summary>
/// An immutable copy of the labels, in pages of 64 on shelves of 64 pages, which later copies can share.
/// </summary>
internal readonly struct LabelPages<TWeight> : ILabels<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    public const int Bits = 6;
    private const int Size = 1 << Bits;

    private readonly Label<TWeight>[][][] _shelves;

    private LabelPages(Label<TWeight>[][][] shelves, int pageCount)
    {
        _shelves = shelves;
        PageCount = pageCount;
    }

    public static LabelPages<TWeight> Empty => new([], 0);

    public int PageCount { get; }

    public Label<TWeight> this[int vertex] => _shelves[vertex >> (2 * Bits)][(vertex >> Bits) % Size][vertex % Size];

    /// <summary>A copy in which the stale pages, and those that this one lacks, are read from the labels.</summary>
    public LabelPages<TWeight> Refresh(Label<TWeight>[] labels, IEnumerable<int> stalePages)
    {
        int pageCount = (labels.Length >> Bits) + 1;
        var shelves = new Label<TWeight>[(pageCount >> Bits) + 1][][];
        _shelves.CopyTo(shelves, 0);
        foreach (int page in stalePages.Concat(Enumerable.Range(PageCount, pageCount - PageCount)))
        {
            ref Label<TWeight>[][] shelf = ref shelves[page >> Bits];
            shelf ??= new Label<TWeight>[Size][];
            bool isShared = page >> Bits < _shelves.Length && shelf == _shelves[page >> Bits];
            if (isShared)
            {
                shelf = [.. shelf];
            }

            var copy = new Label<TWeight>[Size];
            shelf[page % Size] = copy;
            Array.Fill(copy, Label<TWeight>.Unreachable);
            labels.AsSpan(page << Bits, Math.Min(Size, labels.Length - (page << Bits))).CopyTo(copy);
        }

        return new LabelPages<TWeight>(shelves, pageCount);
    }
}
