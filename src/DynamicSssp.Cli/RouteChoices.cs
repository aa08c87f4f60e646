using System.Numerics;
using DynamicSssp.Formats;
using DynamicSssp.Validation;

namespace DynamicSssp.Cli;

/// <summary>Writes several routes of one pair, or one that avoids something.</summary>
/// <param name="input">The query and its files.</param>
/// <param name="numbered">A router that has taken the updates.</param>
/// <param name="terminal">Gets the routes.</param>
internal sealed class RouteChoices<TWeight>(Input input, DynamicRouter<TWeight> numbered, Terminal terminal)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly Network<int, int, TWeight> _network = ToNetwork(numbered.CurrentGraph.ToGraph());

    private int Target => input.Targets[0];

    public void Write()
    {
        terminal.Progress.Begin("routing");
        Array.ForEach(input.AvoidedVertices, vertex => _network.CloseVertex(vertex));
        Array.ForEach(input.AvoidedEdges, CloseEdges);
        Route<int, int, TWeight>[] routes = FindRoutes();
        if (input.Query.Validate)
        {
            Validate(routes);
        }

        terminal.Progress.Clear();
        if ((input.Query.Alternatives ?? input.Query.ShortestRoutes) is not int wanted)
        {
            Route<int, int, TWeight> only = routes.FirstOrDefault();
            PathReport.Write(terminal.Output, only.Vertices, Target, numbered.CurrentGraph, input.Names);
            return;
        }

        if (routes.Length < wanted)
        {
            terminal.Note($"found {routes.Length} of the {wanted} routes that were asked for");
        }

        terminal.Output.Write("route,vertex,distance\n");
        foreach ((int index, Route<int, int, TWeight> route) in routes.Index())
        {
            foreach ((int vertex, TWeight distance) in route.Vertices.Zip(route.DistancesSoFar))
            {
                string name = GraphWriter.Cell(input.Names[vertex]);
                terminal.Output.Write($"{index + 1},{name},{GraphWriter.Spell(distance)}\n");
            }
        }
    }

    private static Network<int, int, TWeight> ToNetwork(Graph<TWeight> graph)
    {
        var network = new Network<int, int, TWeight>();
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
        {
            network.AddVertex(vertex);
        }

        foreach ((int source, int target, TWeight weight) in graph.Edges)
        {
            network.AddEdge(network.EdgeCount, source, target, weight, twoWay: !graph.IsDirected);
        }

        return network;
    }

    private void CloseEdges((int Source, int Target) ends)
    {
        NetworkEdge<int, int, TWeight>[] edges =
        [
            .. _network.GetEdgesOf(ends.Source).Where(edge =>
                (edge.Source, edge.Target) == ends || (edge.IsTwoWay && (edge.Target, edge.Source) == ends)),
        ];
        if (edges is [])
        {
            throw new CommandException(
                $"--avoid: there is no edge from {input.Names[ends.Source]} to {input.Names[ends.Target]}");
        }

        Array.ForEach(edges, edge => _network.CloseEdge(edge.Key));
    }

    private Route<int, int, TWeight>[] FindRoutes()
    {
        var options = new RouterOptions { StableTies = true, MaxBytes = numbered.HasHierarchy ? long.MaxValue : 0 };
        using NetworkRouter<int, int, TWeight> router = _network.CreateRouter(options, numbered.Order);
        try
        {
            return input.Query.Alternatives is int count
                ? [.. router.GetAlternatives(input.Source, Target, count)]
                : [.. router.GetShortestRoutes(input.Source, Target).Take(input.Query.ShortestRoutes ?? 1)];
        }
        catch (OverflowException)
        {
            throw new CommandException($"the length of a route is too large for 64 bits; scale the weights down");
        }
    }

    /// <summary>Checks that the first route is a shortest one, and that each can be travelled at its cost.</summary>
    private void Validate(Route<int, int, TWeight>[] routes)
    {
        var checker = new ProfileChecker<int, int, TWeight>(_network, edge => edge.Weight);
        TWeight? truth = checker.DistancesFrom(input.Source).TryGetValue(Target, out TWeight found) ? found : null;
        bool isRight = truth == (routes is [] ? null : routes[0].Distance)
            && routes.All(route => checker.CostOf(input.Source, route.Edges) == route.Distance);
        if (!isRight)
        {
            throw new CommandException($"validation failed: a route has the wrong length", ExitCode.ValidationFailed);
        }
    }
}
