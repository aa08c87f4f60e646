using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using DynamicSssp.Formats;
using static System.FormattableString;

namespace DynamicSssp.Cli;

/// <summary>The arguments of every command that reads a graph.</summary>
internal sealed class QueryOptions
{
    private static readonly Dictionary<string, GraphFormat?> Formats = new(StringComparer.OrdinalIgnoreCase)
    {
        ["dimacs"] = GraphFormat.Dimacs,
        ["edge-list"] = GraphFormat.EdgeList,
        ["csv"] = GraphFormat.Csv,
        ["tsv"] = GraphFormat.Csv,
        ["mtx"] = GraphFormat.MatrixMarket,
        ["metis"] = GraphFormat.Metis,
        ["tntp"] = GraphFormat.Tntp,
        ["graphml"] = GraphFormat.GraphML,
        ["map"] = GraphFormat.MovingAI,
    };

    private static readonly Dictionary<string, char?> DecimalSeparators = new(StringComparer.OrdinalIgnoreCase)
    {
        ["point"] = '.',
        ["comma"] = ',',
    };

    private static readonly Dictionary<string, char> Separators = new(StringComparer.OrdinalIgnoreCase)
    {
        ["comma"] = ',',
        ["semicolon"] = ';',
        ["tab"] = '\t',
        [@"\t"] = '\t',
        ["bar"] = '|',
        ["space"] = ' ',
    };

    private readonly Argument<string> _graph = new("GRAPH")
    {
        Description = "DIMACS, an edge list, CSV, TSV, Matrix Market, METIS, TNTP, GraphML or a Moving AI map, "
            + "plain or gzipped, or a saved network; - for standard input.",
    };

    private readonly Option<string[]> _updates = new("--updates")
    {
        Description = "Lines of 'add U V W', 'remove U V' or 'set U V W'; - for standard input. "
            + "Repeat it for more files.",
        HelpName = "FILE",
    };

    private readonly Option<bool> _undirected = new("--undirected") { Description = "Follow every edge both ways." };

    private readonly Option<bool> _unweighted = new("--unweighted")
    {
        Description = "Give every edge the weight 1, in the updates too.",
    };

    private readonly Option<GraphFormat?> _format =
        Choice("--format", "The format of the graph; by its content and name if not given.", Formats);

    private readonly Option<char?> _separator = new("--separator")
    {
        Description = "What stands between the fields of the graph: comma, semicolon, tab, bar, space, or one "
            + "punctuation mark; by its content if not given.",
        HelpName = "S",
        CustomParser = ParseSeparator,
    };

    private readonly Option<string> _sourceColumn = Column("source");
    private readonly Option<string> _targetColumn = Column("target");
    private readonly Option<string> _weightColumn = Column("weight");

    private readonly Option<char?> _decimal = Choice(
        "--decimal",
        "What starts the decimals of a weight; the other mark then groups thousands.",
        DecimalSeparators);

    private readonly Option<double?> _epsilon = new("--epsilon")
    {
        Description = "Let an approximate algorithm answer up to 1 + E times the true distance, for E in (0, 1]; "
            + Invariant($"{Algorithms.DefaultEpsilon} if not given."),
        HelpName = "E",
        CustomParser = ParseEpsilon,
    };

    public Option<string> Source { get; } = new("--source")
    {
        Description = "Where paths start, by its name in the file.",
        HelpName = "V",
        Required = true,
    };

    public static Option<bool> CreateValidate() =>
        new("--validate") { Description = "Check the answers against a plain Dijkstra; exit with 2 if one is wrong." };

    /// <summary>A command with its own options, and then those that all share.</summary>
    public Command CreateCommand(string name, string description, params Option[] own) =>
        WithOptions(new(name, description), [.. own, _updates, _undirected, _unweighted, _epsilon]);

    /// <summary>A command that only reads the graph, and searches nothing.</summary>
    public Command CreateReadingCommand(string name, string description, params Option[] own) =>
        WithOptions(new(name, description), [.. own, _undirected, _unweighted]);

    public Query Read(ParseResult parsed) => new(parsed.GetRequiredValue(_graph), SourceOf(parsed))
    {
        UpdatePaths = parsed.GetValue(_updates) ?? [],
        Undirected = parsed.GetValue(_undirected),
        Epsilon = parsed.GetValue(_epsilon),
        Reading = new()
        {
            Format = parsed.GetValue(_format),
            Separator = parsed.GetValue(_separator) ?? (IsTsv(parsed) ? '\t' : null),
            SourceColumn = parsed.GetValue(_sourceColumn),
            TargetColumn = parsed.GetValue(_targetColumn),
            WeightColumn = parsed.GetValue(_weightColumn),
            IgnoreWeights = parsed.GetValue(_unweighted),
            DecimalSeparator = parsed.GetValue(_decimal),
        },
    };

    private Command WithOptions(Command command, Option[] first)
    {
        command.Arguments.Add(_graph);
        Option[] ofText = [_format, _separator, _sourceColumn, _targetColumn, _weightColumn, _decimal];
        Array.ForEach([.. first, .. ofText], command.Options.Add);
        return command;
    }

    /// <summary>Asking for a required option that the command does not have would throw.</summary>
    private string? SourceOf(ParseResult parsed) => parsed.GetResult(Source) is null ? null : parsed.GetValue(Source);

    private bool IsTsv(ParseResult parsed) =>
        parsed.GetResult(_format)?.Tokens is [Token format]
        && format.Value.Equals("tsv", StringComparison.OrdinalIgnoreCase);

    private static Option<string> Column(string role) => new($"--{role}-column")
    {
        Description = $"The column of each edge's {role}: its name, or its number from 1.",
        HelpName = "C",
    };

    private static Option<T?> Choice<T>(string name, string description, Dictionary<string, T?> choices)
        where T : struct => new(name)
        {
            Description = description,
            HelpName = string.Join('|', choices.Keys),
            CustomParser = result => choices.TryGetValue(result.Tokens[0].Value, out T? choice)
                ? choice
                : Refuse<T>(result, $"{name} must be one of {string.Join(", ", choices.Keys)}"),
        };

    private static char? ParseSeparator(ArgumentResult result) => result.Tokens[0].Value switch
    {
        string name when Separators.TryGetValue(name, out char separator) => separator,
        [char mark] when GraphReadOptions.CanSeparate(mark) => mark,
        _ => Refuse<char>(result, "--separator must be comma, semicolon, tab, bar, space or one punctuation mark"),
    };

    private static double? ParseEpsilon(ArgumentResult result) =>
        double.TryParse(result.Tokens[0].Value, NumberStyles.Float, CultureInfo.InvariantCulture, out double epsilon)
        && epsilon is > 0 and <= 1
            ? epsilon
            : Refuse<double>(result, "--epsilon must be a number above 0 and at most 1, such as 0.1");

    private static T? Refuse<T>(ArgumentResult result, string rule)
        where T : struct
    {
        result.AddError($"{rule}, not '{result.Tokens[0].Value}'.");
        return null;
    }
}
