using System.Text.RegularExpressions;

namespace DynamicSssp.Cli;

/// <summary>The readers know nothing of the command line, so this adds the option that their advice comes down to.</summary>
internal static partial class Hints
{
    public static string Add(string message) => message + (
        message.EndsWith("give the decimal separator", StringComparison.Ordinal) ? " (--decimal point or --decimal comma)"
        : message.EndsWith(" columns", StringComparison.Ordinal) && message.Contains("give the", StringComparison.Ordinal) ? " (--source-column, --target-column, --weight-column)"
        : message.EndsWith("to count hops", StringComparison.Ordinal) ? " (--unweighted)"
        : BadWeight().IsMatch(message) ? "; --unweighted ignores weights"
        : message.Contains("METIS", StringComparison.Ordinal) && Located().IsMatch(message) ? "; for another format, give --format"
        : "");

    [GeneratedRegex("the weight .*is (negative|not a number|missing)$")]
    private static partial Regex BadWeight();

    [GeneratedRegex(":[0-9]+: (?!warning)")]
    private static partial Regex Located();
}
