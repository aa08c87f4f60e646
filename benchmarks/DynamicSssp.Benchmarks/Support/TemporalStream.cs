using System.Globalization;
using System.IO.Compression;

namespace DynamicSssp.Benchmarks;

/// <summary>A gzipped temporal network of the SNAP collection, with lines "tail head time", as unit insertions by time.</summary>
/// <remarks>Vertices are numbered as they first appear, so 0 is the tail of the first edge.</remarks>
internal sealed class TemporalStream
{
    public TemporalStream(string path)
    {
        using var reader = new StreamReader(new GZipStream(File.OpenRead(path), CompressionMode.Decompress));
        IEnumerable<long[]> rows = reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => Array.ConvertAll(line.Split(' '), field => long.Parse(field, CultureInfo.InvariantCulture)));
        Dictionary<long, int> vertices = [];
        int Vertex(long id) => vertices.TryAdd(id, vertices.Count) ? vertices.Count - 1 : vertices[id];
        Insertions = [.. rows.OrderBy(row => row[2]).Select(row => GraphUpdate.AddEdge(Vertex(row[0]), Vertex(row[1]), 1))];
        Graph = DynamicSssp.Graph.Directed<int>(vertices.Count, []);
    }

    /// <summary>All vertices, and no edge.</summary>
    public Graph<int> Graph { get; }

    public GraphUpdate<int>[] Insertions { get; }
}
