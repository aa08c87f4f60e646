using System.Globalization;
using System.Text.RegularExpressions;

namespace DynamicSssp.Tests.Layout;

/// <summary>Folders depend on each other one way: in the core, as the page on the architecture lists them.</summary>
public sealed partial class LayoutTests
{
    private static readonly SourceFolders Core = new("DynamicSssp");

    private static readonly Dictionary<string, Place> Places = LayerRow()
        .Matches(File.ReadAllText(Repository.PathOf("docs/how-it-works/architecture.md")))
        .ToDictionary(row => row.Groups["folder"].Value, Place.Of);

    public static TheoryData<string> Projects =>
        [.. Directory.GetDirectories(Repository.PathOf("src")).Select(path => Path.GetFileName(path))];

    [Fact]
    public void EveryFolder_HasALayer() => Assert.Equal(Places.Keys.Order(), Core.Names.Order());

    [Fact]
    public void Dependencies_PointDown()
    {
        (string Folder, string Name, string[] Owners)[] uses = [.. Core.Uses()];
        Assert.Contains(uses, use => use is ("Routing/Queries", "ArcWeights", ["Routing/Metrics"]));
        Assert.Empty(uses
            .Where(use => !use.Owners.Any(owner => Places[owner].IsBelow(Places[use.Folder])))
            .Select(use => $"{use.Folder} uses {use.Name} of {use.Owners[0]}."));
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void Folders_FormNoCircle(string project)
    {
        HashSet<(string User, string Owner)> uses = new SourceFolders(project).Uses()
            .Where(use => use.Owners is [_])
            .Select(use => (use.Folder, use.Owners[0]))
            .ToHashSet();

        // Only what leads into a circle is left when the uses of folders that use nothing are dropped, again and again.
        while (uses.RemoveWhere(use => !uses.Any(next => next.User == use.Owner)) > 0)
        {
        }

        Assert.Empty(uses);
    }

    [GeneratedRegex(@"^\| (?<layer>\d+)(\.(?<step>\d+))? \| `(?<folder>[\w/]+)` \|", RegexOptions.Multiline)]
    private static partial Regex LayerRow();

    /// <param name="Layer">The layer of the folder at the top.</param>
    /// <param name="Top">That folder.</param>
    /// <param name="Step">The place among its subfolders. The folder itself stands above them all.</param>
    private sealed record Place(int Layer, string Top, int Step)
    {
        public static Place Of(Match row) => new(
            Parse(row.Groups["layer"]),
            row.Groups["folder"].Value.Split('/')[0],
            row.Groups["step"].Success ? Parse(row.Groups["step"]) : int.MaxValue);

        public bool IsBelow(Place other) => Layer < other.Layer || (Top == other.Top && Step < other.Step);

        private static int Parse(Group number) => int.Parse(number.Value, CultureInfo.InvariantCulture);
    }
}
