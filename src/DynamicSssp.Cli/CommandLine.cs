using System.CommandLine;
using DynamicSssp.Formats;

namespace DynamicSssp.Cli;

/// <summary>Parses the arguments, runs a command, and turns its failure into a message and an exit code.</summary>
internal static class CommandLine
{
    public static int Run(string[] args, TextWriter output, TextWriter error)
    {
        var root = new RootCommand("Shortest paths in a graph that changes. With no command, runs a demo on a generated city.")
        {
            QueryCommand.Create("distances", "Write the distance to every vertex as CSV, after the updates.", hasTarget: false, output, error),
            QueryCommand.Create("path", "Write the vertices on a path to the target as CSV, after the updates.", hasTarget: true, output, error),
        };
        root.SetAction(_ => Demo.Run(output));

        // The parser's own report would put the whole help on standard output.
        ParseResult parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            return parsed.Errors is [var first, ..]
                ? throw new CommandException($"{first.Message} See 'dsssp --help'.")
                : parsed.Invoke(new InvocationConfiguration { Output = output, Error = error, EnableDefaultExceptionHandler = false });
        }
        catch (Exception failure) when (failure is CommandException or GraphFormatException or IOException or OutOfMemoryException)
        {
            error.WriteLine($"dsssp: {(failure is OutOfMemoryException ? "there is not enough memory for this graph" : failure.Message)}");
            return (int)(failure is CommandException command ? command.ExitCode : ExitCode.BadInput);
        }
    }
}
