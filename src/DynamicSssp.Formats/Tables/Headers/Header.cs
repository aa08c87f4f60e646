using System.Globalization;
using DynamicSssp.Formats.Text;
using static System.FormattableString;

namespace DynamicSssp.Formats.Tables.Headers;

/// <summary>What the columns of a table are called, and what stands in them.</summary>
/// <param name="Line">The last line before the rows, which is the header if there is one; 0 for none.</param>
/// <param name="Names">The names of the columns; none if there is no header.</param>
/// <param name="Sample">The first rows.</param>
internal sealed record Header(int Line, string[] Names, string[][] Sample)
{
    public bool HasNames => Names.Length > 0;

    /// <summary>How many fields a row has.</summary>
    public int Width { get; } = Names.Length > 0 ? Names.Length : Sample.FirstOrDefault()?.Length ?? 0;

    /// <summary>Empty for a column without a name.</summary>
    public string NameOf(int column) => Names.ElementAtOrDefault(column) ?? "";

    /// <summary>A column as messages call it.</summary>
    public string Describe(int column) =>
        NameOf(column).Length > 0 ? Fields.Quote(Names[column]) : Invariant($"column {column + 1}");

    public IEnumerable<string> ValuesOf(int column) =>
        Sample.Select(row => row.ElementAtOrDefault(column) ?? "").Where(text => text.Length > 0);

    public bool HasNumbers(int column) => ValuesOf(column).Any(Preview.IsNumber);

    /// <summary>Finds the column that an option gives by name or by number; null if the option is not given.</summary>
    public int? FindColumn(string? option, LineReader reader)
    {
        if (option is null)
        {
            return null;
        }

        int column = int.TryParse(option, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? number - 1
            : Array.FindIndex(Names, name => name.Equals(option.Trim(), StringComparison.OrdinalIgnoreCase));
        string there = HasNames
            ? $"the header has {string.Join(", ", Names.Take(12).Select(Fields.Quote))}"
            : Invariant($"the file has {Width} and no header");
        return column >= 0 && column < Width
            ? column
            : throw reader.Error($"there is no column {Fields.Quote(option)}: {there}", Line);
    }
}
