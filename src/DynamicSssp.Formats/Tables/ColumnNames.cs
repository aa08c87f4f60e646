using System.Text.RegularExpressions;

namespace DynamicSssp.Formats.Tables;

/// <summary>What people call the columns of an edge table.</summary>
internal static partial class ColumnNames
{
    private static readonly string[] Sources = ["source", "from", "origin", "src", "u", "node1"];
    private static readonly string[] Targets = ["target", "to", "destination", "dst", "v", "node2", "dest"];
    private static readonly string[] Weights = ["weight", "cost", "length", "distance"];

    /// <summary>
    /// The columns of the two ends. A matching pair of names is preferred: beside "from" and "to", a column "source"
    /// means something else.
    /// </summary>
    public static (int Source, int Target)? Ends(string[] names)
    {
        int[] sources = Find(names, Sources, EndSuffix());
        int[] targets = Find(names, Targets, EndSuffix());
        IEnumerable<(int, int)> matchingPairs = sources.Zip(targets);
        IEnumerable<(int, int)> allPairs = sources.SelectMany(source => targets.Select(target => (source, target)));
        foreach ((int source, int target) in matchingPairs.Concat(allPairs))
        {
            if (source >= 0 && target >= 0)
            {
                return (source, target);
            }
        }

        return null;
    }

    /// <summary>The columns that are named as a weight, the likeliest first.</summary>
    public static int[] WeightsIn(string[] names) => Array.FindAll(Find(names, Weights, Unit()), column => column >= 0);

    /// <summary>Whether a column numbers the rows.</summary>
    public static bool IsCounter(string name, int column) =>
        (name.Length == 0 && column == 0) || Counter().IsMatch(name);

    /// <summary>For each word, the first column of that name, or else of that name and a suffix, or −1.</summary>
    private static int[] Find(string[] names, string[] words, Regex suffix) =>
        Array.ConvertAll(words, word => Find(names, word, suffix));

    private static int Find(string[] names, string word, Regex suffix)
    {
        bool IsWordWithSuffix(string name) =>
            word.Length > 1
            && name.StartsWith(word, StringComparison.OrdinalIgnoreCase)
            && suffix.IsMatch(name.AsSpan(word.Length));

        int exact = Array.FindIndex(names, name => name.Equals(word, StringComparison.OrdinalIgnoreCase));
        return exact >= 0 ? exact : Array.FindIndex(names, IsWordWithSuffix);
    }

    [GeneratedRegex(
        @"^[ _.-]?(node|vertex|city|station|stop|airport|place)?[ _.-]?(id|name|code)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex EndSuffix();

    [GeneratedRegex(
        @"^([ _]?[(\[].*[)\]]"
        + @"|[ _/](in[ _])?(k?m|mi|ft|m?s|sec|min|h|miles|met(er|re)s|minutes|seconds|hours|eur|usd))$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Unit();

    [GeneratedRegex(
        @"^((edge|link|row|arc|road|object|f|g|o)[ _]?id|id|index|no|nr|row|key|unnamed: 0)\.?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Counter();
}
