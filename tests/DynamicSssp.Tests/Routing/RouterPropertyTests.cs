using System.Numerics;

namespace DynamicSssp.Tests.Routing;

public sealed class RouterPropertyTests
{
    private static readonly string[] CodePaths =
        ["customization", "dense row", "fallback", "mixed row", "new leaf", "new order", "promotion", "rebuild"];

    [Fact]
    public void MixedUpdates_Int() => AssertAllScripts(Palettes.Integers<int>(), count: 400);

    [Fact]
    public void MixedUpdates_Long() =>
        AssertAllScripts([.. Palettes.Integers<long>(), [0, 1, 1L << 29, 1L << 40]], count: 400);

    [Fact]
    public void MixedUpdates_Double() => AssertAllScripts(Palettes.Double, count: 400);

    [SeededProperty(MaxTest = 60)]
    public void MixedUpdates_Float(Script script) => new RouterModel<float>(script, Palettes.Single, []).Play();

    [SeededProperty(MaxTest = 40)]
    public void MixedUpdates_Decimal(Script script) => new RouterModel<decimal>(script, Palettes.Decimal, []).Play();

    [SeededProperty(MaxTest = 40)]
    public void MixedUpdates_Byte(Script script) => new RouterModel<byte>(script, Palettes.Integers<byte>(), []).Play();

    [SeededProperty(MaxTest = 40)]
    public void MixedUpdates_UInt128(Script script) =>
        new RouterModel<UInt128>(script, Palettes.Integers<UInt128>(), []).Play();

    private static void AssertAllScripts<TWeight>(TWeight[][] palettes, int count)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        HashSet<string> seen = [];
        Scripts.ForAll(count, script => new RouterModel<TWeight>(script, palettes, seen).Play());
        for (int seed = 0; seed < 2 * palettes.Length; seed++)
        {
            new RouterModel<TWeight>(GridScript(side: 16, seed), palettes, seen).Play();
        }

        Assert.Equal(CodePaths, seen.Order());
    }

    /// <summary>A graph whose elimination tree is high enough for rows of every layout.</summary>
    private static Script GridScript(int side, int seed)
    {
        var random = new Random(seed);
        Move Between(int source, int target) => new(0, source, 3 * target, random.Next(100));
        Move[] edges = [.. Workloads.Grid<int>(side, side, updateCount: 0, seed).Graph.Edges
            .SelectMany(edge => new[] { Between(edge.Source, edge.Target), Between(edge.Target, edge.Source) })
            .Where(_ => random.Next(8) > 0)];
        Move[] updates = [.. Enumerable.Range(0, 200)
            .Select(_ => new Move(random.Next(), random.Next(), random.Next(), random.Next()))];
        return new Script(side * side, IsDirected: random.Next(2) == 0, Palette: seed, edges, updates);
    }
}
