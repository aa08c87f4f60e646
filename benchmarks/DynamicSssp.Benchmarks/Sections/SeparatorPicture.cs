using System.Collections.Immutable;
using DynamicSssp.Formats;
using ScottPlot;
using ScottPlot.Plottables;

namespace DynamicSssp.Benchmarks;

/// <summary>
/// Draws New York with the separators that the router's order has, by the size of the part that each splits.
/// </summary>
internal static class SeparatorPicture
{
    private static readonly (int Fraction, string Name, float Size)[] Levels =
        [(32, "1/32 to 1/8", 5), (8, "1/8 to 1/2", 8), (2, "over half", 11)];

    public static void Draw(Inputs inputs)
    {
        Graph<long> graph = GraphFile.Read(inputs.NewYork).ToGraph<long>();
        Coordinates[] places = Places.Read(inputs.NewYorkCoordinates);
        var router = new DynamicRouter<long>(graph);
        int[] sizes = PartSizes(router.CurrentGraph, router.Order);
        Plot plot = Plots.Empty();
        foreach (Edge<long> edge in graph.Edges.Where(edge => edge.Source < edge.Target))
        {
            LinePlot road = plot.Add.Line(places[edge.Source], places[edge.Target]);
            road.Color = Color.FromHex("#BDBDBD");
            road.LineWidth = 0.5f;
        }

        int LevelOf(int vertex) => Array.FindLastIndex(Levels, level => sizes[vertex] > graph.VertexCount / level.Fraction);
        ILookup<int, Coordinates> byLevel =
            Enumerable.Range(0, graph.VertexCount).ToLookup(LevelOf, vertex => places[vertex]);
        foreach ((int index, (_, string name, float size)) in Levels.Index())
        {
            Color colour = Plots.Palette[(index + 2) % Levels.Length];
            Markers markers = plot.Add.Markers(byLevel[index].ToArray(), MarkerShape.FilledCircle, size, colour);
            markers.LegendText = $"{byLevel[index].Count():N0} junctions split {name} of the map";
        }

        plot.ShowLegend(Alignment.LowerRight).FontSize = 15;
        plot.HideGrid();
        plot.Layout.Frameless();
        plot.Axes.SquareUnits();
        plot.Axes.Margins(0.01, 0.01);
        plot.SavePng(inputs.Image("separators.png"), 720, 900);
        int topCount = byLevel[Levels.Length - 1].Count();
        Console.WriteLine(
            $"In the router's order, {topCount} junctions split New York into parts of at most half its size.");
    }

    /// <summary>For each vertex, the size of its connected part among itself and the less important vertices.</summary>
    private static int[] PartSizes(IGraphView<long> graph, ImmutableArray<int> order)
    {
        int[] sizes = new int[order.Length];
        int[] leaders = [.. Enumerable.Range(0, order.Length)];
        foreach (int vertex in order)
        {
            sizes[vertex] = 1;
            foreach (Edge<long> edge in graph.OutEdges(vertex))
            {
                int leader = edge.Target;
                while (leaders[leader] != leader)
                {
                    leader = leaders[leader];
                }

                if (leader != vertex && sizes[leader] > 0)
                {
                    sizes[vertex] += sizes[leader];
                    leaders[leader] = vertex;
                }
            }
        }

        return sizes;
    }
}
