using System.CommandLine;
using DynamicSssp.Formats;

namespace DynamicSssp.Cli;

/// <summary>Parses the arguments, runs a command, and turns its failure into a message and an exit code.</summary>
internal static class CommandLine
{
    public static int Run(string[] args, Terminal terminal)
    {
        var root = new RootCommand("Shortest paths in a graph that changes. With no command, runs a demo on a generated city.")
        {
            QueryCommand.Distances(terminal),
            QueryCommand.Path(terminal),
            QueryCommand.Tree(terminal),
            RouteCommand.Route(terminal),
            RouteCommand.Matrix(terminal),
            CompareCommand.Create(terminal),
            GenerateCommand.Create(terminal),
        };
        root.SetAction(_ => Demo.Run(terminal.Output));
        Examples.AddToHelp(root);

        // The parser's own report would put the whole help on standard output.
        ParseResult parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            int exitCode = parsed.Errors is [var first, ..]
                ? throw new CommandException($"{first.Message} See 'dsssp {(parsed.CommandResult.Command == root ? "" : $"{parsed.CommandResult.Command.Name} ")}--help'.")
                : parsed.Invoke(new InvocationConfiguration { Output = terminal.Output, Error = terminal.Error, EnableDefaultExceptionHandler = false });
            terminal.Output.Flush();
            terminal.ShowNotes();
            return exitCode;
        }
        catch (Exception failure) when (failure is CommandException or GraphFormatException or IOException or UnauthorizedAccessException or OutOfMemoryException)
        {
            terminal.Files.Abandon();
            terminal.Say(failure is OutOfMemoryException ? "there is not enough memory for this graph" : failure.Message);
            return (int)(failure is CommandException command ? command.ExitCode : ExitCode.BadInput);
        }
    }
}
