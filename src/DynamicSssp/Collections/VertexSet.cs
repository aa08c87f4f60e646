using System.Runtime.CompilerServices;

namespace DynamicSssp.Collections;

/// <summary>A set of vertices that lists them in the order in which they came, and empties in that much time.</summary>
internal sealed class VertexSet
{
    private bool[] _isMember = [];
    private int[] _members = [];

    public int Count { get; private set; }

    /// <summary>The members so far. Later ones do not appear in it.</summary>
    public ReadOnlySpan<int> Members => _members.AsSpan(0, Count);

    public int this[int index] => _members[index];

    public void Reserve(long vertexCount) => Arrays.Reserve(ref _isMember, vertexCount);

    public bool Contains(int vertex) => _isMember[vertex];

    /// <returns>False if the vertex was a member already.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(int vertex)
    {
        if (_isMember[vertex])
        {
            return false;
        }

        Arrays.Reserve(ref _members, Count + 1L);
        _members[Count++] = vertex;
        _isMember[vertex] = true;
        return true;
    }

    public void AddRange(ReadOnlySpan<int> vertices)
    {
        foreach (int vertex in vertices)
        {
            Add(vertex);
        }
    }

    public void Clear()
    {
        foreach (int vertex in Members)
        {
            _isMember[vertex] = false;
        }

        Count = 0;
    }
}
