namespace DynamicSssp.Networks.Model;

/// <summary>An edge in one of the directions in which it can be travelled. A loop has only one.</summary>
/// <param name="Edge">The number of the edge.</param>
/// <param name="IsBackward">Whether it is travelled from its target to its source.</param>
internal readonly record struct DirectedEdge(int Edge, bool IsBackward)
{
    /// <summary>A small number of its own.</summary>
    public int Index => (2 * Edge) + (IsBackward ? 1 : 0);

    public static DirectedEdge At(int index) => new(index >> 1, IsBackward: (index & 1) == 1);

    /// <summary>Lists the one or two directions of an edge, without allocating.</summary>
    public struct Enumerator(int edge, int count)
    {
        private int _taken;

        public readonly DirectedEdge Current => new(edge, IsBackward: _taken == 2);

        public readonly Enumerator GetEnumerator() => this;

        public bool MoveNext() => ++_taken <= count;
    }
}
