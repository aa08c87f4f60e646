using System.Globalization;
using System.Text;
using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats;

/// <summary>Translates between a graph's vertices, counted from 0, and the names that its file gave them.</summary>
/// <remarks>DIMACS names its vertices 1 to n. Both directions take constant time. Immutable.</remarks>
public sealed class VertexNames
{
    internal VertexNames(int count) => Count = count;

    /// <summary>The number of vertices.</summary>
    public int Count { get; }

    /// <summary>Gets the name that the file gave a vertex.</summary>
    /// <param name="vertex">The vertex, counted from 0.</param>
    /// <exception cref="ArgumentOutOfRangeException">The vertex is unknown.</exception>
    public string this[int vertex]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfNegative(vertex);
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(vertex, Count);
            return (vertex + 1).ToString(CultureInfo.InvariantCulture);
        }
    }

    /// <summary>Finds the vertex of a name.</summary>
    /// <param name="name">The name in the file.</param>
    /// <param name="vertex">The vertex, or −1 if there is none.</param>
    /// <returns>Whether the graph has a vertex of that name.</returns>
    public bool TryGetVertex(string name, out int vertex)
    {
        ArgumentNullException.ThrowIfNull(name);
        vertex = Find(Encoding.UTF8.GetBytes(name));
        return vertex >= 0;
    }

    /// <summary>Takes the next field of a line as a vertex.</summary>
    internal int Read(ref Fields fields, string what, LineReader reader)
    {
        ReadOnlySpan<byte> name = fields.Next(what);
        int vertex = Find(name);
        return vertex >= 0 ? vertex : throw reader.Error($"there is no vertex {Fields.Quote(name)}: the graph has {Count}, numbered from 1");
    }

    private int Find(ReadOnlySpan<byte> name) =>
        int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number <= Count ? number - 1 : -1;
}
