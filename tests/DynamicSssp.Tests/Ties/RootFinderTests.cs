using DynamicSssp.Ties;

namespace DynamicSssp.Tests.Ties;

public sealed class RootFinderTests
{
    // Several parents change between two questions, so old and new edges together may form cycles.
    [SeededProperty]
    public void RootOf_IsWhereTheParentsLead(Script script)
    {
        int[] parents = [.. Enumerable.Repeat(-1, script.VertexCount)];
        int Climb(int vertex) => parents[vertex] < 0 ? vertex : Climb(parents[vertex]);
        var roots = new RootFinder(vertex => parents[vertex]);
        roots.Reserve(parents.Length);
        foreach (Move move in script.Edges.Concat(script.Updates))
        {
            (int vertex, int parent, _) = ScriptPlayer.EdgeOf(move, parents.Length, [0]);
            parents[vertex] = -1;
            parents[vertex] = Climb(parent) == vertex ? -1 : parent;
            roots.MarkParentChanged(vertex);
            if (move.Kind % 3 == 0)
            {
                Assert.Equal(Climb(move.Weight % parents.Length), roots.RootOf(move.Weight % parents.Length));
            }
        }
    }
}
