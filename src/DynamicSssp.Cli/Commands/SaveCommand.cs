using System.CommandLine;
using System.Numerics;
using DynamicSssp.Formats;

namespace DynamicSssp.Cli;

/// <summary>The command that turns a graph file into a saved network.</summary>
internal static class SaveCommand
{
    public static Command Create(Terminal terminal)
    {
        QueryOptions shared = new();
        Option<string> output = new("--output")
        {
            Description = "The file to write. An old one is replaced once the new one is whole.",
            HelpName = "FILE",
            Required = true,
        };
        Option<bool> noOrder = new("--no-order") { Description = "Do not find a router's order to save with it." };
        Command command = shared.CreateReadingCommand(
            "save", "Write a graph as a saved network, from which a router is quick to build.", output, noOrder);
        command.SetAction(parsed =>
        {
            var input = new Input(shared.Read(parsed), terminal);
            if (input.Saved is not null)
            {
                throw new CommandException($"{input.GraphName}: this is a saved network already");
            }

            Action<Input, string, bool, Terminal> save = input.HasIntegerWeights ? Save<long> : Save<double>;
            save(input, parsed.GetRequiredValue(output), !parsed.GetValue(noOrder), terminal);
        });
        return command;
    }

    private static void Save<TWeight>(Input input, string path, bool findsOrder, Terminal terminal)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        (GraphFile graph, bool isUndirected) = input.AsGiven;
        if (graph.ZoneCount > 0)
        {
            terminal.Note($"{input.GraphName}: warning: a saved network has no zones, so paths may pass through them");
        }

        Network<string, string, TWeight> network = graph.ToNetwork<TWeight>(isUndirected);
        terminal.Progress.Begin("ordering the vertices");
        using var router = findsOrder ? network.CreateRouter(new RouterOptions { Progress = terminal.Progress }) : null;
        NetworkFile.Save(network, path);
        string weight = typeof(TWeight) == typeof(long) ? "long" : "double";
        terminal.Note($"{path}: load it with NetworkFile.Load<string, string, {weight}>");
    }
}
