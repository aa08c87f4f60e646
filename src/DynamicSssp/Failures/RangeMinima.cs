using System.Numerics;
using DynamicSssp.Arithmetic;

namespace DynamicSssp.Failures;

/// <summary>A row of distances, all unreachable at first, of which any range is lowered in logarithmic time.</summary>
internal sealed class RangeMinima<TWeight>(int length)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    // A segment tree: node i has the children 2i and 2i + 1, and the row is the second half. The value of a leaf is
    // the least on its path to node 1.
    private readonly TWeight[] _nodes = [.. Enumerable.Repeat(Distances<TWeight>.Unreachable, checked(2 * length))];

    /// <summary>Lowers to a distance all that are above it, from the start up to but not including the end.</summary>
    public void Lower(int start, int end, TWeight distance)
    {
        for (int left = start + length, right = end + length; left < right; left /= 2, right /= 2)
        {
            if (left % 2 == 1)
            {
                LowerNode(left++, distance);
            }

            if (right % 2 == 1)
            {
                LowerNode(--right, distance);
            }
        }
    }

    public TWeight[] ToArray()
    {
        for (int node = 2; node < _nodes.Length; node++)
        {
            LowerNode(node, _nodes[node / 2]);
        }

        return _nodes[length..];
    }

    private void LowerNode(int node, TWeight distance) => _nodes[node] = Distances<TWeight>.Min(_nodes[node], distance);
}
