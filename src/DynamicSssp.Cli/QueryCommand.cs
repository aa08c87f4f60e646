using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Numerics;
using DynamicSssp.Formats;

namespace DynamicSssp.Cli;

/// <summary>The commands <c>distances</c> and <c>path</c>, which differ in the target alone.</summary>
internal static class QueryCommand
{
    public static Command Create(string name, string description, bool hasTarget, TextWriter output, TextWriter error)
    {
        Argument<string> graph = new("GRAPH") { Description = "A DIMACS graph (.gr), plain or gzipped." };
        Option<string> source = new("--source") { Description = "Where paths start, by its name in the file.", HelpName = "V", Required = true };
        Option<string> target = new("--target") { Description = "Where the path ends.", HelpName = "V", Required = true };
        Option<string[]> updates = new("--updates") { Description = "Lines of 'add U V W', 'remove U V' or 'set U V W'. Repeat it for more files.", HelpName = "FILE" };
        Option<bool> undirected = new("--undirected") { Description = "Follow every edge both ways." };
        Option<bool> unweighted = new("--unweighted") { Description = "Give every edge the weight 1, in the updates too." };
        Option<string> algorithm = new("--algorithm") { Description = Algorithms.Help, HelpName = "NAME", DefaultValueFactory = _ => Algorithms.Default };
        Option<double?> epsilon = new("--epsilon") { Description = FormattableString.Invariant($"Allow answers up to 1 + E times the true distance, for E in (0, 1]; {Algorithms.DefaultEpsilon} if not given."), HelpName = "E", CustomParser = ParseEpsilon };
        Option<bool> validate = new("--validate") { Description = "Check the answers against a plain Dijkstra; exit with 2 if one is wrong." };

        var command = new Command(name, description) { graph, source, updates, undirected, unweighted, algorithm, epsilon, validate };
        if (hasTarget)
        {
            command.Options.Insert(1, target);
        }

        command.SetAction(parsed => Run(
            new Query(parsed.GetRequiredValue(graph), parsed.GetRequiredValue(source))
            {
                Target = hasTarget ? parsed.GetRequiredValue(target) : null,
                UpdatePaths = parsed.GetValue(updates) ?? [],
                Undirected = parsed.GetValue(undirected),
                Unweighted = parsed.GetValue(unweighted),
                Algorithm = parsed.GetRequiredValue(algorithm),
                Epsilon = parsed.GetValue(epsilon),
                Validate = parsed.GetValue(validate),
            },
            output,
            error));
        return command;
    }

    private static double? ParseEpsilon(ArgumentResult result)
    {
        string text = result.Tokens[0].Value;
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double epsilon) && epsilon is > 0 and <= 1)
        {
            return epsilon;
        }

        result.AddError($"--epsilon must be a number above 0 and at most 1, such as 0.1, not '{text}'.");
        return null;
    }

    private static void Run(Query query, TextWriter output, TextWriter error)
    {
        Algorithm algorithm = Algorithms.Find(query.Algorithm);
        var input = new Input(query);
        try
        {
            if (algorithm.ForHops is { } forHops)
            {
                Run(input, algorithm, forHops, output, error);
            }
            else if (algorithm.ForReals is { } forReals && !input.HasIntegerWeights)
            {
                Run(input, algorithm, forReals, output, error);
            }
            else
            {
                Run(input, algorithm, algorithm.ForIntegers!, output, error);
            }
        }
        catch (GraphFormatException unfit) when (algorithm.ForReals is null)
        {
            throw new CommandException($"{unfit.Message}; {algorithm.WeightsNeeded}");
        }
    }

    private static void Run<TWeight>(Input input, Algorithm algorithm, Factory<TWeight> create, TextWriter output, TextWriter error)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        Graph<TWeight> graph = input.ToGraph<TWeight>();
        foreach ((int tail, int head, TWeight weight) in graph.Edges)
        {
            if (algorithm.ObjectionTo(weight) is { } objection)
            {
                throw new CommandException($"{input.Query.GraphPath}: the edge from {input.Names[tail]} to {input.Names[head]} weighs {weight}, but {objection}");
            }
        }

        IShortestPaths<TWeight> paths = create(graph, input.Source, input.Query.Epsilon ?? Algorithms.DefaultEpsilon);
        if (input.Query.Epsilon is not null && paths.Epsilon == 0)
        {
            error.WriteLine($"dsssp: '{algorithm.Name}' is exact, so --epsilon has no effect");
        }

        new Replay<TWeight>(input, algorithm, graph, paths, error).Run();
        var report = new Report<TWeight>(paths, input.Names, output);
        if (input.Target is int target)
        {
            report.WritePath(target);
        }
        else
        {
            report.WriteDistances();
        }
    }
}
