using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace DynamicSssp.Cli;

/// <summary>
/// Adds examples to the help. The main help shows one for each command; a command's help shows all of its own.
/// </summary>
internal sealed class Examples(HelpAction help) : SynchronousCommandLineAction
{
    public static readonly string[] All =
    [
        "distances roads.csv --source Depot --undirected",
        "distances city.gr --source 1 --updates city.updates.txt --validate",
        "distances roads.csv --source Depot --weight-column Minutes --algorithm deferred --epsilon 0.05",
        "path roads.csv --source Depot --target \"Old Mill\"",
        "tree roads.csv --source Depot",
        "route roads.csv --source Depot --target \"Old Mill\"",
        "route roads.csv --pairs trips.csv --undirected --validate",
        "matrix roads.csv --sources stops.txt --targets stops.txt --undirected",
        "compare city.gr --source 1 --updates city.updates.txt",
        "save roads.csv --output roads.network --undirected",
        "generate city --output town --size 100",
        "generate funnel --output hard --size 1024 --reversed",
    ];

    public override bool ClearsParseErrors => true;

    public static void AddToHelp(RootCommand root)
    {
        HelpOption option = root.Options.OfType<HelpOption>().Single();
        option.Action = new Examples((HelpAction)option.Action!);
    }

    public override int Invoke(ParseResult parseResult)
    {
        int exitCode = help.Invoke(parseResult);
        Command command = parseResult.CommandResult.Command;
        static string CommandOf(string example) => example.Split(' ')[0];
        parseResult.InvocationConfiguration.Output.WriteLine("Examples:");
        IEnumerable<string> examples = command is RootCommand
            ? All.DistinctBy(CommandOf)
            : All.Where(example => CommandOf(example) == command.Name);
        foreach (string example in examples)
        {
            parseResult.InvocationConfiguration.Output.WriteLine($"  dsssp {example}");
        }

        return exitCode;
    }
}
