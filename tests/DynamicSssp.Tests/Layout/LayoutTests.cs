using System.Text.RegularExpressions;

namespace DynamicSssp.Tests;

/// <summary>The folders of the core depend on each other one way, as docs/how-it-works/architecture.md lists them.</summary>
public sealed partial class LayoutTests
{
    /// <summary>A folder may use those of lower layers, and no others.</summary>
    private static readonly string[][] Layers =
    [
        ["Storage"],
        ["Repair", "Rounding", "Components"],
        ["Exact", "Routing", "Deferred", "Lazy", "EsTrees", "AllPairs", "Failures", "Variants"],
        ["Keyed", "Networks"],
    ];

    private static readonly string Core = Repository.PathOf("src/DynamicSssp");

    [Fact]
    public void EveryFolder_HasALayer()
    {
        IEnumerable<string?> folders = Directory.GetDirectories(Core).Select(Path.GetFileName).Except(["bin", "obj"]);
        Assert.Equal(Layers.SelectMany(layer => layer).Order(), folders.Order());
    }

    [Fact]
    public void Dependencies_PointDown()
    {
        // Public types share one namespace, so no using directive gives them away.
        string[] folders = [.. Layers.SelectMany(layer => layer)];
        Dictionary<string, string[]> publicTypes = folders.ToDictionary(
            folder => folder,
            folder => PublicType().Matches(CodeIn(folder)).Select(match => match.Groups[1].Value).ToArray());
        string[] typesAtRoot =
            [.. Directory.GetFiles(Core, "*.cs").Select(path => Path.GetFileNameWithoutExtension(path))];
        foreach ((int level, string[] layer) in Layers.Index())
        {
            foreach (string folder in layer)
            {
                string[] allowed = [folder, .. Layers[..level].SelectMany(lower => lower)];
                string[] forbidden = [.. folders.Except(allowed)];
                IEnumerable<string> forbiddenNames = forbidden.SelectMany(other => publicTypes[other])
                    .Except([.. typesAtRoot, .. allowed.SelectMany(other => publicTypes[other])])
                    .Concat(forbidden.Select(other => $@"DynamicSssp\.{other}"));
                string code = CodeIn(folder);
                Assert.All(forbiddenNames, name => Assert.False(Regex.IsMatch(code, $@"\b{name}\b"), $"{folder} uses {name}."));
            }
        }
    }

    private static string CodeIn(string folder)
    {
        string[] files = Directory.GetFiles(Path.Combine(Core, folder), "*.cs", SearchOption.AllDirectories);
        return CommentOrString().Replace(string.Concat(files.Select(File.ReadAllText)), "");
    }

    [GeneratedRegex(@"^public (?:\w+ )*(?:class|struct|record|interface|enum) (\w+)", RegexOptions.Multiline)]
    private static partial Regex PublicType();

    [GeneratedRegex("//.*|\"[^\"\\n]*\"")]
    private static partial Regex CommentOrString();
}
