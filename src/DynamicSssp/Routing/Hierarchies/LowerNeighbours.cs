using System.Runtime.InteropServices;
using DynamicSssp.Storage;

namespace DynamicSssp.Routing;

/// <summary>For each node, the ranks of the nodes that have an arc up to it, ascending.</summary>
internal sealed class LowerNeighbours(int[] ranks, Slice[] slices)
{
    // The few lists that have grown since the contraction. The slice of one starts at the complement of its index here.
    private readonly List<List<int>> _grown = [];
    private Slice[] _slices = slices;

    public ReadOnlySpan<int> this[int node]
    {
        get
        {
            (int start, int count) = _slices[node];
            return start >= 0 ? ranks.AsSpan(start, count) : CollectionsMarshal.AsSpan(_grown[~start]);
        }
    }

    public void Resize(int nodeCapacity) => Array.Resize(ref _slices, nodeCapacity);

    public void Add(int node, int rank)
    {
        if (_slices[node].Start >= 0)
        {
            _grown.Add([.. this[node]]);
            _slices[node].Start = ~(_grown.Count - 1);
        }

        _grown[~_slices[node].Start].Insert(~this[node].BinarySearch(rank), rank);
    }

    /// <summary>The ranks of the middles of an arc's lower triangles, ascending.</summary>
    /// <param name="lower">The lower end of the arc.</param>
    /// <param name="upper">Its upper end.</param>
    /// <param name="buffer">Holds the result, and grows as needed.</param>
    public ReadOnlySpan<int> Common(int lower, int upper, ref int[] buffer)
    {
        ReadOnlySpan<int> ofLower = this[lower];
        ReadOnlySpan<int> ofUpper = this[upper];
        if (ofLower.IsEmpty)
        {
            return [];
        }

        // Most lower neighbours of the upper end lie in other subtrees, so the merge starts where this one does.
        int j = ofUpper.BinarySearch(ofLower[0]);
        j = j < 0 ? ~j : j;
        Arrays.Reserve(ref buffer, ofLower.Length);
        int[] common = buffer;
        int count = 0;
        for (int i = 0; i < ofLower.Length && j < ofUpper.Length;)
        {
            int one = ofLower[i];
            int other = ofUpper[j];
            common[count] = one;
            count += one == other ? 1 : 0;
            i += one <= other ? 1 : 0;
            j += other <= one ? 1 : 0;
        }

        return common.AsSpan(0, count);
    }
}
