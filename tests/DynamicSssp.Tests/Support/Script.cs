using FsCheck;
using FsCheck.Fluent;

namespace DynamicSssp.Tests.Support;

/// <summary>Raw numbers that <see cref="ScriptPlayer"/> reads modulo the graph, so that any part of a script is valid too.</summary>
public readonly record struct Move(int Kind, int From, int To, int Weight);

public sealed record Script(int VertexCount, bool IsDirected, int Palette, Move[] Edges, Move[] Updates)
{
    public override string ToString() =>
        $"{VertexCount} vertices, directed {IsDirected}, palette {Palette}\nedges {string.Join(' ', Edges)}\nupdates {string.Join(' ', Updates)}";
}

public static class Scripts
{
    public static Arbitrary<Script> Script() => Arb.From(Gen.Sized(Generate), Shrink);

    /// <summary>A seeded property inside a test, which can then assert what all its cases reached together.</summary>
    public static void ForAll(int count, Action<Script> test)
    {
        Config config = Config.QuickThrowOnFailure.WithMaxTest(count).WithQuietOnSuccess(true);
        Prop.ForAll(Script(), test).Check(config.WithReplay(SeededPropertyAttribute.Seed, SeededPropertyAttribute.Gamma));
    }

    private static Gen<Script> Generate(int size)
    {
        Gen<int> number = Gen.Choose(0, 9999);
        Gen<Move> move = number.ArrayOf(4).Select(n => new Move(n[0], n[1], n[2], n[3]));
        return
            from vertexCount in Gen.Choose(1, 2 + (size / 2))
            from isDirected in Gen.Elements(true, false)
            from palette in number
            from edges in Gen.Choose(0, 4 * vertexCount).SelectMany(count => move.ArrayOf(count))
            from updates in move.ArrayOf(10 + size)
            select new Script(vertexCount, isDirected, palette, edges, updates);
    }

    private static IEnumerable<Script> Shrink(Script script) =>
        Shorter(script.Updates).Select(updates => script with { Updates = updates })
            .Concat(Shorter(script.Edges).Select(edges => script with { Edges = edges }))
            .Concat(Enumerable.Range(1, script.VertexCount - 1).Select(count => script with { VertexCount = count }));

    private static IEnumerable<Move[]> Shorter(Move[] moves)
    {
        for (int cut = moves.Length; cut > 0; cut /= 2)
        {
            for (int start = moves.Length - cut; start >= 0; start -= cut)
            {
                yield return [.. moves[..start], .. moves[(start + cut)..]];
            }
        }
    }
}
