using System.CommandLine;
using DynamicSssp.Formats;

namespace DynamicSssp.Cli;

/// <summary>Parses the arguments, runs a command, and turns its failure into a message and an exit code.</summary>
internal static class CommandLine
{
    public static int Run(string[] args, Terminal terminal)
    {
        var root = new RootCommand(
            "Shortest paths in a graph that changes. With no command, runs a demo on a generated city.")
        {
            QueryCommand.Distances(terminal),
            QueryCommand.Path(terminal),
            QueryCommand.Tree(terminal),
            RouteCommand.Route(terminal),
            RouteCommand.Matrix(terminal),
            CompareCommand.Create(terminal),
            SaveCommand.Create(terminal),
            GenerateCommand.Create(terminal),
        };
        root.SetAction(_ => Demo.Run(terminal.Output));
        Examples.AddToHelp(root);

        // The parser's own report would put the whole help on standard output.
        ParseResult parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Errors is [var first, ..])
            {
                Command command = parsed.CommandResult.Command;
                string help = command == root ? "dsssp --help" : $"dsssp {command.Name} --help";
                throw new CommandException($"{first.Message} See '{help}'.");
            }

            int exitCode = parsed.Invoke(new InvocationConfiguration
            {
                Output = terminal.Output,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            });
            terminal.Output.Flush();
            terminal.ShowNotes();
            return exitCode;
        }
        catch (Exception failure) when (failure
            is CommandException
            or GraphFormatException
            or IOException
            or UnauthorizedAccessException
            or OutOfMemoryException)
        {
            terminal.Files.Abandon();
            terminal.Say(
                failure is OutOfMemoryException ? "there is not enough memory for this graph" : failure.Message);
            return (int)(failure is CommandException refusal ? refusal.ExitCode : ExitCode.BadInput);
        }
    }
}
