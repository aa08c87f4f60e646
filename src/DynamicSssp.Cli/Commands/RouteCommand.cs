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
        Option<bool> validate = QueryOptions.CreateValidate();
        Command command = shared.CreateCommand(
            "route",
            "Write a path between any two vertices, or the distances of many pairs, as CSV, after the updates.",
            [shared.Source, target, pairs, validate]);
        command.SetAction(parsed =>
        {
            Query query = shared.Read(parsed) with
            {
                Target = parsed.GetValue(target),
                PairsPath = parsed.GetValue(pairs),
                Validate = parsed.GetValue(validate),
            };
            bool isOnePair = query is { Source: not null, Target: not null, PairsPath: null };
            bool isPairsFile = query is { Source: null, Target: null, PairsPath: not null };
            if (!isOnePair && !isPairsFile)
            {
                throw new CommandException($"give either --source and --target, or --pairs. See 'dsssp route --help'.");
            }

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
        var router = new DynamicRouter<TWeight>(graph, new RouterOptions { Progress = terminal.Progress });
        var replay = new RouterReplay<TWeight>(input, graph, router, terminal.Progress);
        replay.Run();
        replay.Flush();
        replay.Warnings.ForEach(terminal.Note);
        if (!router.HasHierarchy)
        {
            terminal.Note($"a hierarchy would be too large for this graph, so each answer is a search");
        }

        new RouteReport<TWeight>(input, router, replay, terminal).Write();
        if (input.Query.Validate)
        {
            terminal.Note($"validated: every answer, and {replay.CheckCount} checks on the way");
        }
    }
}
