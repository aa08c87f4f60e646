using System.Collections.Immutable;
using System.Diagnostics;
using DynamicSssp.Collections;

namespace DynamicSssp.Components;

/// <summary>The vertices of each component, while components only split. It starts with all in one.</summary>
/// <remarks>
/// Ids are 0 to <see cref="Count"/> − 1. The largest part of a split keeps the id, so a vertex gets at most log n.
/// </remarks>
internal sealed class Partition
{
    // The members of each component lie side by side.
    private readonly int[] _members;
    private readonly int[] _positions;
    private readonly int[] _ids;
    private readonly List<Slice> _slices = [];

    // The component that the latest splits were taken from.
    private int _splitId;

    public Partition(int vertexCount)
    {
        _members = [.. Enumerable.Range(0, vertexCount)];
        _positions = [.. _members];
        _ids = new int[vertexCount];
        if (vertexCount > 0)
        {
            _slices.Add(new(0, vertexCount));
        }
    }

    public int Count => _slices.Count;

    /// <summary>The ids from this on have been made since <see cref="BeginRemoval"/>.</summary>
    public int FirstNewId { get; private set; }

    /// <summary>One vertex of each of those components.</summary>
    public ImmutableArray<int> SplitOff => [.. Enumerable.Range(FirstNewId, Count - FirstNewId).Select(AnyMemberOf)];

    public int IdOf(int vertex) => _ids[vertex];

    public ReadOnlySpan<int> MembersOf(int id) => _members.AsSpan(_slices[id].Start, _slices[id].Count);

    public void BeginRemoval() => FirstNewId = Count;

    /// <summary>
    /// Makes some vertices of one component a new one, in time for their number, unless they are all.
    /// </summary>
    public void Split(List<int> part)
    {
        int id = _ids[part[0]];
        (int start, int count) = _slices[id];
        if (part.Count == count)
        {
            return;
        }

        foreach (int vertex in part)
        {
            Debug.Assert(_ids[vertex] == id, "The part lies in one component.");
            int last = start + --count;
            Place(_members[last], _positions[vertex]);
            Place(vertex, last);
            _ids[vertex] = Count;
        }

        _slices[id] = new(start, count);
        _slices.Add(new(start + count, part.Count));
        _splitId = id;
    }

    /// <summary>
    /// Hands the old id to the largest part, if all splits since the beginning were of one component.
    /// </summary>
    public void EndRemoval()
    {
        int largest = _splitId;
        for (int id = FirstNewId; id < Count; id++)
        {
            largest = _slices[id].Count > _slices[largest].Count ? id : largest;
        }

        if (largest != _splitId)
        {
            (_slices[largest], _slices[_splitId]) = (_slices[_splitId], _slices[largest]);
            Relabel(largest);
            Relabel(_splitId);
        }
    }

    private int AnyMemberOf(int id) => MembersOf(id)[0];

    private void Place(int vertex, int position)
    {
        _members[position] = vertex;
        _positions[vertex] = position;
    }

    private void Relabel(int id)
    {
        foreach (int vertex in MembersOf(id))
        {
            _ids[vertex] = id;
        }
    }
}
