using System.Numerics;
using DynamicSssp.Repair;

namespace DynamicSssp.Tests.Support;

/// <summary>Plays a script on a structure, with the kinds of update that it takes, and checks it after each.</summary>
internal static class ScriptPlayer
{
    public static Violation<TWeight>? Play<TWeight>(
        this Script script,
        TWeight[][] palettes,
        Func<Graph<TWeight>, int, IShortestPaths<TWeight>> create,
        Action? afterEach = null,
        TWeight? maxDistance = null)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        Optimality.IsChecked = true;
        TWeight[] weights = palettes[script.Palette % palettes.Length];
        Graph<TWeight> graph = script.ToGraph(weights);
        int source = script.Palette % 3 % script.VertexCount;
        IShortestPaths<TWeight> paths = create(graph, source);
        var checker = new ShortestPathChecker<TWeight>(paths, graph, [source], new() { MaxDistance = maxDistance });
        Violation<TWeight>? violation = checker.Check();
        for (int i = 0; i < script.Updates.Length && violation is null; i++)
        {
            if (script.Updates[i].Kind % 23 == 0 && paths is IIncrementalGraph<TWeight>)
            {
                Assert.Equal(paths.CurrentGraph.VertexCount, checker.AddVertex());
            }
            else
            {
                checker.Apply(UpdateOf(script.Updates[i], paths.CurrentGraph, weights, paths is IIncrementalGraph<TWeight>, paths is IDecrementalGraph<TWeight>));
            }

            afterEach?.Invoke();
            violation = checker.Check();
        }

        return violation;
    }

    public static Graph<TWeight> ToGraph<TWeight>(this Script script, TWeight[] weights)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        IEnumerable<Edge<TWeight>> edges = script.Edges.Select(move => EdgeOf(move, script.VertexCount, weights));
        return script.IsDirected ? Graph.Directed(script.VertexCount, edges) : Graph.Undirected(script.VertexCount, edges);
    }

    // Two edges in three join near numbers, which makes long paths, short cycles and loops.
    public static Edge<TWeight> EdgeOf<TWeight>(Move move, int vertexCount, TWeight[] weights)
    {
        int source = move.From % vertexCount;
        int target = move.To % 3 == 0 ? move.To / 3 : source + (move.To / 3 % 4) + vertexCount - 1;
        return new(source, target % vertexCount, weights[move.Weight % weights.Length]);
    }

    public static GraphUpdate<TWeight> UpdateOf<TWeight>(Move move, IGraphView<TWeight> graph, TWeight[] weights, bool grows = true, bool shrinks = true)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        (int source, int target, TWeight weight) = EdgeOf(move, graph.VertexCount, weights);
        var existing = graph.OutEdges(source);
        if (existing.IsEmpty || move.Kind % 5 < 2)
        {
            return grows ? GraphUpdate.AddEdge(source, target, weight) : GraphUpdate.RemoveEdge<TWeight>(source, target);
        }

        Edge<TWeight> edge = existing[move.To % existing.Length];
        if (move.Kind % 2 == 0 && shrinks)
        {
            return GraphUpdate.RemoveEdge<TWeight>(source, edge.Target);
        }

        weight = !grows ? TWeight.Max(weight, edge.Weight) : !shrinks ? TWeight.Min(weight, edge.Weight) : weight;
        return GraphUpdate.SetWeight(source, edge.Target, weight);
    }
}
