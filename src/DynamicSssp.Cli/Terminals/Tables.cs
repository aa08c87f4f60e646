using Spectre.Console;

namespace DynamicSssp.Cli;

/// <summary>Tables of figures. Their cells are read as markup, so no name from a file goes into one.</summary>
internal static class Tables
{
    public static Table Create(string first, params string[] figures) =>
        new Table()
            .Border(TableBorder.Rounded)
            .AddColumn(first)
            .AddColumns([.. figures.Select(heading => new TableColumn(heading).RightAligned())]);

    public static void Write(TextWriter output, Table table)
    {
        var settings = new AnsiConsoleSettings { Out = new AnsiConsoleOutput(output), Ansi = AnsiSupport.No };
        IAnsiConsole console = AnsiConsole.Create(settings);
        console.Profile.Width = 120;
        console.Write(table);
    }
}
