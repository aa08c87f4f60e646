using ScottPlot;
using ScottPlot.Plottables;
using static DynamicSssp.Benchmarks.LongNetworks;

namespace DynamicSssp.Benchmarks;

/// <summary>Draws the alternatives between the first few random pairs of New York.</summary>
internal static class AlternativesPicture
{
    private const int Rows = 2;
    private const int Columns = 3;

    public static void Draw(Inputs inputs)
    {
        Graph<long> graph = NewYork(inputs);
        Dictionary<long, Coordinates> places = Places.Read(inputs.NewYorkCoordinates).Index()
            .ToDictionary(place => KeyOf(place.Index), place => place.Item);
        using NetworkRouter<long, long, long> router = Build(graph).CreateRouter();
        long[] ends = RandomVertices(graph, 2 * Rows * Columns, seed: 3);
        Plot[] plots = [.. ends.Chunk(2).Select(pair => Panel([.. router.GetAlternatives(pair[0], pair[1])], places))];
        var panels = new Multiplot { Layout = new ScottPlot.MultiplotLayouts.Grid(Rows, Columns) };
        panels.Reset(plots[0]);
        Array.ForEach(plots[1..], panels.AddPlot);
        panels.SavePng(inputs.Image("alternatives.png"), 1200, 800);
        Console.WriteLine($"The picture shows the first {plots.Length} random pairs, with each route's stretch.");
    }

    private static Plot Panel(Route<long, long, long>[] routes, Dictionary<long, Coordinates> places)
    {
        Plot plot = Plots.Empty();
        foreach ((int index, Route<long, long, long> route) in routes.Index())
        {
            Scatter line = plot.Add.ScatterLine(route.Vertices.Select(vertex => places[vertex]).ToArray());
            line.Color = Plots.Palette[index];
            line.LineWidth = 5 - (1.7f * index);
            line.LegendText = $"{(double)route.Distance / routes[0].Distance:F3}";
        }

        plot.ShowLegend(Edge.Bottom);
        plot.HideAxesAndGrid();
        plot.Axes.SquareUnits();
        return plot;
    }
}
