using System.Text.RegularExpressions;

namespace DynamicSssp.Cli;

/// <summary>
/// Adds to a reader's message the option that carries out its advice, as the readers know nothing of the command line.
/// </summary>
internal static partial class Hints
{
    public static string Add(string message) => message + HintFor(message);

    private static string HintFor(string message)
    {
        if (message.EndsWith("give the decimal separator", StringComparison.Ordinal))
        {
            return " (--decimal point or --decimal comma)";
        }

        if (message.EndsWith(" columns", StringComparison.Ordinal)
            && message.Contains("give the", StringComparison.Ordinal))
        {
            return " (--source-column, --target-column, --weight-column)";
        }

        if (message.EndsWith("to count hops", StringComparison.Ordinal))
        {
            return " (--unweighted)";
        }

        if (BadWeight().IsMatch(message))
        {
            return "; --unweighted ignores weights";
        }

        if (message.Contains("METIS", StringComparison.Ordinal) && Located().IsMatch(message))
        {
            return "; for another format, give --format";
        }

        return "";
    }

    [GeneratedRegex("the weight .*is (negative|not a number|missing)$")]
    private static partial Regex BadWeight();

    [GeneratedRegex(":[0-9]+: (?!warning)")]
    private static partial Regex Located();
}
