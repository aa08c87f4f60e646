using System.Collections.Immutable;
using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace DynamicSssp.Benchmarks;

/// <summary>Timing for comparisons that BenchmarkDotNet cannot make, as their contestants must take turns in one run.</summary>
internal static class Measure
{
    public static double Microseconds(Action action)
    {
        long start = Stopwatch.GetTimestamp();
        action();
        return (Stopwatch.GetTimestamp() - start) * 1e6 / Stopwatch.Frequency;
    }

    /// <summary>The best time of each action, as they take turns.</summary>
    public static double[] Race(int rounds, params Action[] actions) => Enumerable.Range(0, rounds)
        .Select(_ => Array.ConvertAll(actions, action =>
        {
            GC.Collect();
            return Microseconds(action);
        }))
        .Aggregate(Least);

    /// <summary>A race whose first time is that of a baseline. That runs twice in a row, to warm its cache.</summary>
    public static double[] RaceAgainst(Action baseline, int rounds, params Action[] actions)
    {
        double[] times = Race(rounds, [baseline, baseline, .. actions]);
        return [Math.Min(times[0], times[1]), .. times[2..]];
    }

    /// <summary>The better of two rounds, figure by figure.</summary>
    public static double[] Least(double[] one, double[] other) => [.. one.Zip(other, Math.Min)];

    public static long BytesInUse() => GC.GetTotalMemory(forceFullCollection: true);

    /// <summary>The managed memory that an object keeps alive.</summary>
    public static long BytesHeldBy(Func<object> create)
    {
        object?[] holder = [null];
        Fill(holder, create);
        long with = BytesInUse();
        Array.Clear(holder);
        return with - BytesInUse();
    }

    public static void ApplyEach<TWeight>(this IShortestPaths<TWeight> paths, ImmutableArray<GraphUpdate<TWeight>> updates)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        foreach (GraphUpdate<TWeight> update in updates)
        {
            update.ApplyTo(paths);
        }
    }

    /// <summary>The same update with a weight of another type.</summary>
    public static GraphUpdate<TWeight> With<TWeight>(this GraphUpdate<long> update, TWeight weight)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> => update.Kind switch
        {
            GraphUpdateKind.AddEdge => GraphUpdate.AddEdge(update.Source, update.Target, weight),
            GraphUpdateKind.SetWeight => GraphUpdate.SetWeight(update.Source, update.Target, weight),
            _ => GraphUpdate.RemoveEdge<TWeight>(update.Source, update.Target),
        };

    /// <summary>Makes the baseline run once, by a change that leaves the graph as it was.</summary>
    public static bool Recompute<TWeight>(this RecomputingDijkstra<TWeight> baseline, Edge<TWeight> edge)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        baseline.CurrentGraph.TryGetWeight(edge.Source, edge.Target, out TWeight weight);
        baseline.SetWeight(edge.Source, edge.Target, weight + TWeight.One);
        baseline.SetWeight(edge.Source, edge.Target, weight);
        return baseline.TryGetDistance(edge.Target, out _);
    }

    // A frame of its own, so that no stack slot of the caller keeps the object alive.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Fill(object?[] holder, Func<object> create) => holder[0] = create();
}
