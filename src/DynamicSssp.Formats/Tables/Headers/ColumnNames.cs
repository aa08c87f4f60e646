using System.Text.RegularExpressions;

namespace DynamicSssp.Formats.Tables.Headers;

/// <summary>What people call the columns of an edge table, and the attributes of edges.</summary>
internal static partial class ColumnNames
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private const string Units = "k?m|mi|ft|m?s|sec|min|h|miles|met(er|re)s|minutes|seconds|hours|eur|usd";
    private const string Unit =
        $@"([ _]?[(\[].*[)\]]|[ _/](in[ _])?({Units})|:(int|long|float|double))?$";

    private const string Nouns =
        "(node|vertex|city|station|stop|airport|place|point|junction|zone|user|ip|id|index|idx|name|code|label|no|nr)";

    // The words at one index belong together, and the first pair is the likeliest.
    private static readonly string[] Sources =
        ["source", "from", "origin", "src", "u", "node1", "orig", "start", "init", "sender", "begin"];

    private static readonly string[] Targets =
        ["target", "to", "destination", "dst", "v", "node2", "dest", "end", "term", "receiver", "finish"];

    private static readonly string[] Weights = ["weight", "cost", "length", "distance"];

    /// <summary>The columns of the two ends, under their usual names or else under rarer ones.</summary>
    public static (int Source, int Target)? Ends(string[] names) =>
        UsualEnds(names) ?? FindEnds([.. names.Select(Plain)], RareEnd(), needsSameNoun: true);

    /// <summary>The columns of the two ends, under names that hardly mean anything else.</summary>
    public static (int Source, int Target)? UsualEnds(string[] names) =>
        FindEnds(names, UsualEnd(), needsSameNoun: false);

    /// <summary>The columns that are named as a weight, the likeliest first.</summary>
    public static int[] WeightsIn(string[] names)
    {
        string[] words = Array.ConvertAll(names, name => Weight().Match(name).Groups["word"].Value.ToLowerInvariant());
        List<int> columns = [];
        foreach (string weight in Weights)
        {
            int[] found = [.. Enumerable.Range(0, names.Length).Where(column => words[column] == weight)];
            columns.AddRange(Array.FindAll(found, column => names[column].Length == weight.Length));
            columns.AddRange(Array.FindAll(found, column => names[column].Length > weight.Length));
        }

        return [.. columns];
    }

    /// <summary>Whether a name is that of a time, distance or price, which serves if no column is a weight.</summary>
    public static bool IsMeasure(string name) => name.Length > 0 && Measure().IsMatch(name);

    /// <summary>Whether a word of the name suggests a weight.</summary>
    public static bool ResemblesWeight(string name) =>
        IsMeasure(name) || (Words(name).Any(WeightWord().IsMatch) && !IsLabel(name));

    /// <summary>What a column of directions answers; null for any other column.</summary>
    public static DirectionKind? DirectionKindOf(string heading) => Plain(heading) switch
    {
        "directed" or "isdirected" => DirectionKind.IsDirected,
        "oneway" or "isoneway" => DirectionKind.IsOneWay,
        "twoway" or "istwoway" or "bidirectional" or "isbidirectional" or "undirected" or "bothways" =>
            DirectionKind.IsTwoWay,
        "direction" or "dir" => DirectionKind.Words,
        "type" or "edgetype" => DirectionKind.Type,
        _ => null,
    };

    /// <summary>Whether a word of the name suggests that it says which way an edge leads, or if it is open.</summary>
    public static bool ResemblesDirection(string name) =>
        Words(name).Any(DirectionWord().IsMatch) || DirectionPhrase().IsMatch(Plain(name));

    /// <summary>Whether the numbers under a name identify or date something, so that their sum means nothing.</summary>
    public static bool IsLabel(string name) => Words(name) is [.., "id" or "year" or "date" or "type" or "code"];

    /// <summary>Whether a column numbers the rows.</summary>
    public static bool IsCounter(string name, int column) =>
        (name.Length == 0 && column == 0) || Counter().IsMatch(name);

    /// <summary>The column that identifies the edges, or −1.</summary>
    public static int EdgeIdIn(string[] names)
    {
        string[] likeliestFirst = ["edgeid", "linkid", "arcid", "roadid", "id", "gid", "fid", "key", "edge", "link"];
        string[] plain = [.. names.Select(Plain)];
        return likeliestFirst.Select(id => Array.IndexOf(plain, id)).FirstOrDefault(column => column >= 0, -1);
    }

    /// <summary>The column that holds the same as the named one for the opposite direction, or −1.</summary>
    public static int ReverseOf(string name, string[] names)
    {
        string[] marks = ["reverse", "rev", "backward", "back"];
        string plain = Plain(name);
        string[] spellings = [.. marks.SelectMany(mark => new[] { mark + plain, plain + mark })];
        spellings = plain == "cost" ? [.. spellings, "rcost"] : spellings;
        return plain.Length == 0 ? -1 : Array.FindIndex(names, other => spellings.Contains(Plain(other)));
    }

    /// <summary>The letters and digits of a name in lower case, without any remark in brackets.</summary>
    public static string Plain(string name) =>
        string.Concat(name.TakeWhile(c => c is not ('(' or '[')).Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private static string[] Words(string name) => [.. Word().Matches(name).Select(w => w.Value.ToLowerInvariant())];

    private static (int Source, int Target)? FindEnds(string[] names, Regex pattern, bool needsSameNoun)
    {
        const int MostHeadings = 100;
        List<EndHeading> headings = [];
        for (int column = 0; column < names.Length && headings.Count < MostHeadings; column++)
        {
            if (pattern.Match(names[column]).Groups["word"] is { Success: true } word)
            {
                string noun = Plain(names[column].Remove(word.Index, word.Length));
                headings.Add(new EndHeading(column, word.Value.ToLowerInvariant(), noun));
            }
        }

        (int Source, int Target)? best = null;
        int bestRank = int.MaxValue;
        foreach (EndHeading source in headings.FindAll(heading => Sources.Contains(heading.Word)))
        {
            foreach (EndHeading target in headings.FindAll(heading => Targets.Contains(heading.Word)))
            {
                if ((source.Noun == target.Noun || !needsSameNoun) && Rank(source, target) < bestRank)
                {
                    best = (source.Column, target.Column);
                    bestRank = Rank(source, target);
                }
            }
        }

        return best;
    }

    /// <summary>
    /// Lowest for the likeliest pair. Words that belong together come first: beside "from" and "to", a column "source"
    /// means something else. Then the order of the words decides, and last the nouns: none, the same, or two.
    /// </summary>
    private static int Rank(EndHeading source, EndHeading target)
    {
        int sourceWord = Array.IndexOf(Sources, source.Word);
        int targetWord = Array.IndexOf(Targets, target.Word);
        int words = sourceWord == targetWord ? sourceWord : ((sourceWord + 1) * Targets.Length) + targetWord;
        int nouns = (source.Noun == target.Noun ? 0 : 2) + (source.Noun.Length == 0 ? 0 : 1);
        return (4 * words) + nouns;
    }

    [GeneratedRegex(
        "^((?<word>u|v)|(?<word>source|target|from|to|origin|destination|src|dst|dest|node1|node2)"
        + "[ _.-]?(node|vertex|city|station|stop|airport|place)?[ _.-]?(id|name|code)?)$",
        AnyCase)]
    private static partial Regex UsualEnd();

    [GeneratedRegex(
        $"^{Nouns}?(?<word>source|target|from|to|origin|destination|src|dst|orig|dest"
        + $"|start|end|init|term|sender|receiver|begin|finish){Nouns}{{0,2}}$")]
    private static partial Regex RareEnd();

    [GeneratedRegex($"^(?<word>weight|cost|length|distance){Unit}", AnyCase)]
    private static partial Regex Weight();

    [GeneratedRegex(
        "^(dist|len|duration|latency|delay|price|fare|(travel|free[ _]?flow)[ _]?time"
        + $"|(edge|link)[ _]?(weight|cost|length)|time(?=.)|km|miles|met(er|re)s|minutes|seconds|hours){Unit}",
        AnyCase)]
    private static partial Regex Measure();

    [GeneratedRegex("^(weight|r?cost|length|distance|dist|duration|time|minutes|seconds|km|miles)$")]
    private static partial Regex WeightWord();

    [GeneratedRegex("^(dir|both|symmetric|reverse|backward|closed|blocked|disabled|enabled|active)$")]
    private static partial Regex DirectionWord();

    [GeneratedRegex("oneway|twoway|bothway|directed|direction|bidir")]
    private static partial Regex DirectionPhrase();

    [GeneratedRegex(
        @"^((edge|link|row|arc|road|object|f|g|o)[ _]?id|id|index|no|nr|row|key|edge|link|unnamed: 0)\.?$",
        AnyCase)]
    private static partial Regex Counter();

    [GeneratedRegex(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+")]
    private static partial Regex Word();

    /// <summary>A heading such as "from_id", split into the word for an end and the rest.</summary>
    private sealed record EndHeading(int Column, string Word, string Noun);
}
