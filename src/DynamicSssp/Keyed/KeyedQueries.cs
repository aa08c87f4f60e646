using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.Keys;
using DynamicSssp.Labels;

namespace DynamicSssp.Keyed;

/// <summary>Reads labels by key, for the keyed engine and its snapshots alike.</summary>
internal readonly struct KeyedQueries<TVertex, TWeight, TLabels>(KeyView<TVertex> keys, TLabels labels, bool isReversed)
    where TVertex : notnull
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TLabels : struct, ILabels<TWeight>
{
    /// <summary>The number of a vertex. One that is too far for the type is refused by its key.</summary>
    public int NumberOf(TVertex vertex)
    {
        int number = keys.Find(vertex);
        return IsTooFar(number) ? throw Arguments.TooFar<TWeight>(vertex) : number;
    }

    public bool TryGetDistance(TVertex vertex, out TWeight distance)
    {
        int number = NumberOf(vertex);
        return LabelQueries<TWeight>.TryRead(labels[number].Distance, number, out distance);
    }

    public bool TryGetParent(TVertex vertex, [MaybeNullWhen(false)] out TVertex parent) =>
        keys.TryGetKey(labels[NumberOf(vertex)].Parent, out parent);

    public bool TryGetPath(TVertex vertex, out ImmutableArray<TVertex> path)
    {
        LabelQueries<TWeight>.TryGetPath(labels, NumberOf(vertex), isReversed, out ImmutableArray<int> numbers);
        path = keys.KeysOf(numbers);
        return !path.IsEmpty;
    }

    public int CopyPath(TVertex vertex, Span<TVertex> destination)
    {
        int number = NumberOf(vertex);
        int length = LabelQueries<TWeight>.PathLength(labels, number);
        for (int i = 0; i < length && length <= destination.Length; i++)
        {
            destination[isReversed ? i : length - 1 - i] = keys[number];
            number = labels[number].Parent;
        }

        return length;
    }

    public void CopyDistances(Span<TWeight?> destination)
    {
        for (int number = 0; number < keys.Limit; number++)
        {
            if (IsTooFar(number))
            {
                throw Arguments.TooFar<TWeight>(keys[number]);
            }
        }

        LabelQueries<TWeight>.CopyDistances(labels, keys.Limit, destination);
    }

    private bool IsTooFar(int number) => labels[number].Distance == Distances<TWeight>.TooFar;
}
