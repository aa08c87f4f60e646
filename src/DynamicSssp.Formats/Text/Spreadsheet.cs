using System.Text.RegularExpressions;

namespace DynamicSssp.Formats.Text;

/// <summary>Keeps a name from being run as a formula, by an apostrophe that the reader takes off again.</summary>
internal static partial class Spreadsheet
{
    public static string Defuse(string name) => Formula().IsMatch(name) ? $"'{name}" : name;

    public static ReadOnlySpan<char> Restore(ReadOnlySpan<char> field) =>
        field is ['\'', ..] && Formula().IsMatch(field[1..]) ? field[1..] : field;

    // A signed number is harmless. Apostrophes in front count too, so that no two names are written alike.
    [GeneratedRegex(@"^(?![-+][0-9]+(\.[0-9]+)?\z)'*\s*[-+=@]")]
    private static partial Regex Formula();
}
