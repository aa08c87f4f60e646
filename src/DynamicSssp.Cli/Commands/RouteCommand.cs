using System.CommandLine;
using System.Numerics;

namespace DynamicSssp.Cli;

/// <summary>The commands that build a router, apply the updates, and answer for pairs of vertices.</summary>
internal static class RouteCommand
{
    public static Command Route(Terminal terminal)
    {
        QueryOptions shared = new();
        shared.Source.Required = false;
        Option<string> target = new("--target") { Description = "Where the path ends.", HelpName = "V" };
        Option<string> pairs = FileOption("--pairs", "CSV of source,target, in place of --source and --target");
        Option<int?> alternatives = CountOption("--alternatives", "the shortest, then some that differ much from it");
        Option<int?> shortestRoutes = CountOption("--shortest-routes", "the shortest ones, in order of length");
        Option<string[]> avoid = new("--avoid")
        {
            Description = "Keep off a vertex V, or off the edge U,V. Repeat it for more.",
            HelpName = "V|U,V",
        };
        Option<bool> validate = QueryOptions.CreateValidate();
        Command command = shared.CreateCommand(
            "route",
            "Write a path between any two vertices, or the distances of many pairs, as CSV, after the updates.",
            [shared.Source, target, pairs, alternatives, shortestRoutes, avoid, validate]);
        command.SetAction(parsed =>
        {
            Query query = shared.Read(parsed) with
            {
                Target = parsed.GetValue(target),
                PairsPath = parsed.GetValue(pairs),
                Alternatives = parsed.GetValue(alternatives),
                ShortestRoutes = parsed.GetValue(shortestRoutes),
                Avoided = parsed.GetValue(avoid) ?? [],
                Validate = parsed.GetValue(validate),
            };
            ThrowIfUnclear(query);
            Run(query, terminal);
        });
        return command;
    }

    public static Command Matrix(Terminal terminal)
    {
        QueryOptions shared = new();
        Option<string> sources = FileOption("--sources", "The vertex of each row, one to a line", isRequired: true);
        Option<string> targets = FileOption("--targets", "The vertex of each column, one to a line", isRequired: true);
        Option<bool> validate = QueryOptions.CreateValidate();
        Command command = shared.CreateCommand(
            "matrix",
            "Write the distance from each source to each target as a CSV table, after the updates.",
            [sources, targets, validate]);
        command.SetAction(parsed =>
        {
            Query query = shared.Read(parsed) with
            {
                SourcesPath = parsed.GetValue(sources),
                TargetsPath = parsed.GetValue(targets),
                Validate = parsed.GetValue(validate),
            };
            Run(query, terminal);
        });
        return command;
    }

    private static void ThrowIfUnclear(Query query)
    {
        bool isOnePair = query is { Source: not null, Target: not null, PairsPath: null };
        bool isPairsFile = query is { Source: null, Target: null, PairsPath: not null };
        string? advice = query switch
        {
            _ when !isOnePair && !isPairsFile => "give either --source and --target, or --pairs",
            { HasChoices: true } when isPairsFile =>
                "--alternatives, --shortest-routes and --avoid need --source and --target",
            { Alternatives: not null, ShortestRoutes: not null } => "give either --alternatives or --shortest-routes",
            { Alternatives: < 1 } or { ShortestRoutes: < 1 } => "ask for at least 1 route",
            _ => null,
        };
        if (advice is not null)
        {
            throw new CommandException($"{advice}. See 'dsssp route --help'.");
        }
    }

    private static Option<int?> CountOption(string name, string which) =>
        new(name) { Description = $"Write up to N routes: {which}.", HelpName = "N" };

    private static Option<string> FileOption(string name, string content, bool isRequired = false) =>
        new(name) { Description = $"{content}; - for standard input.", HelpName = "FILE", Required = isRequired };

    private static void Run(Query query, Terminal terminal)
    {
        var input = new Input(query, terminal);
        if (query.Epsilon is not null)
        {
            terminal.Note($"the router is exact, so --epsilon has no effect");
        }

        if (input.HasIntegerWeights)
        {
            Run<long>(input, terminal);
        }
        else
        {
            Run<double>(input, terminal);
        }
    }

    private static void Run<TWeight>(Input input, Terminal terminal)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        Graph<TWeight> graph = input.Graph.ToGraph<TWeight>(input.Query.Undirected);
        terminal.Progress.Begin("building the router");
        var options = new RouterOptions { Progress = terminal.Progress, Order = input.Saved?.Order ?? [] };
        var router = new DynamicRouter<TWeight>(graph, options);
        var replay = new RouterReplay<TWeight>(input, graph, router, terminal.Progress);
        replay.Run();
        replay.Flush();
        replay.Warnings.ForEach(terminal.Note);
        if (!router.HasHierarchy)
        {
            terminal.Note($"a hierarchy would be too large for this graph, so each answer is a search");
        }

        if (input.Query.HasChoices)
        {
            new RouteChoices<TWeight>(input, router, terminal).Write();
        }
        else
        {
            new RouteReport<TWeight>(input, router, replay, terminal).Write();
        }

        if (input.Query.Validate)
        {
            terminal.Note($"validated: every answer, and {replay.CheckCount} checks on the way");
        }
    }
}
