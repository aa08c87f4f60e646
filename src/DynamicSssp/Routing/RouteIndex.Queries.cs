using System.Collections.Immutable;
using System.Runtime.InteropServices;
using DynamicSssp.Routing.Queries;

namespace DynamicSssp.Routing;

// Queries on vertices that are known to exist.
internal sealed partial class RouteIndex<TWeight>
{
    public IRouteFinder<TWeight> Finder
    {
        get
        {
            Live.PrepareForQuery();
            return _finder ?? (IRouteFinder<TWeight>)_search;
        }
    }

    public bool TryGetDistance(int source, int target, out TWeight distance)
    {
        TWeight? found = RouteAnswers.Read(Finder.FindDistance(source, target), source, target, Arcs);
        distance = found.GetValueOrDefault();
        return found.HasValue;
    }

    public bool TryGetPath(int source, int target, out ImmutableArray<int> path, out TWeight distance)
    {
        int[] vertices = Finder.FindPath(source, target, out distance);
        if (RouteAnswers.Read(distance, source, target, Arcs) is null)
        {
            path = [];
            return false;
        }

        vertices = RouteAnswers.WithoutCycles(vertices, distance, Weights.Lightest);
        path = ImmutableCollectionsMarshal.AsImmutableArray(vertices);
        return true;
    }

    public TWeight?[,] GetDistances(ReadOnlySpan<int> sources, ReadOnlySpan<int> targets)
    {
        var table = new TWeight?[sources.Length, targets.Length];
        if (table.LongLength > 0)
        {
            Finder.FillTable(sources, targets, table);
        }

        return table;
    }
}
