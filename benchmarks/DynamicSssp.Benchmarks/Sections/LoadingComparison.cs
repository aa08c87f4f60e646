using DynamicSssp.Formats;

namespace DynamicSssp.Benchmarks;

/// <summary>Reading a graph from plain DIMACS, and ten copies of it side by side, against one run of Dijkstra's algorithm.</summary>
internal static class LoadingComparison
{
    private const int Rounds = 7;
    private const int Copies = 10;

    public static void Run(string path)
    {
        Graph<long> graph = GraphFile.Read(path).ToGraph<long>();
        int n = graph.VertexCount;
        IEnumerable<Edge<long>> copies = Enumerable.Range(0, Copies)
            .SelectMany(copy => graph.Edges.Select(edge => new Edge<long>(edge.Source + (copy * n), edge.Target + (copy * n), edge.Weight)));
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        try
        {
            Compare(graph, [
                Save(folder, "one.gr", writer => GraphWriter.WriteDimacs(writer, graph)),
                Save(folder, "ten.gr", writer => GraphWriter.WriteDimacs(writer, Graph.Directed(Copies * n, copies))),
                Save(folder, "one.csv", writer => GraphWriter.WriteCsv(writer, graph))]);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static void Compare(Graph<long> graph, FileInfo[] files)
    {
        var baseline = new RecomputingDijkstra<long>(graph, 0);
        double dijkstra = double.MaxValue;
        (double Time, long Bytes)[] best = [.. files.Select(_ => (double.MaxValue, 0L))];
        for (int round = 0; round < Rounds; round++)
        {
            dijkstra = Math.Min(dijkstra, Measure.Microseconds(() => baseline.Recompute(graph.Edges[0])));
            foreach ((int i, FileInfo file) in files.Index())
            {
                long before = GC.GetAllocatedBytesForCurrentThread();
                double time = Load(file);
                best[i] = (Math.Min(best[i].Time, time), GC.GetAllocatedBytesForCurrentThread() - before);
            }
        }

        Console.WriteLine("| file | size | time | in runs of Dijkstra | against the first | allocated | against the first |\n|---|--:|--:|--:|--:|--:|--:|");
        foreach ((FileInfo file, (double time, long bytes)) in files.Zip(best))
        {
            Console.WriteLine($"| {file.Name} | {file.Length / 1e6:F0} MB | {time / 1000:F0} ms | {time / dijkstra:F1} | {time / best[0].Time:F1}× "
                + $"| {bytes / 1e6:F0} MB | {(double)bytes / best[0].Bytes:F1}× |");
        }
    }

    private static double Load(FileInfo file)
    {
        GC.Collect();
        return Measure.Microseconds(() => GraphFile.Read(file.FullName).ToGraph<long>());
    }

    private static FileInfo Save(DirectoryInfo folder, string name, Action<TextWriter> write)
    {
        string path = Path.Combine(folder.FullName, name);
        using (var writer = new StreamWriter(path))
        {
            write(writer);
        }

        return new FileInfo(path);
    }
}
