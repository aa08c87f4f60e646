using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.Deferred;

namespace DynamicSssp.Tests.Deferred;

/// <summary>Checks the two facts that the stretch follows from, without the ledger's own sums and grids.</summary>
internal static class Certificate
{
    /// <returns>The number of debts.</returns>
    public static int Check<TWeight>(DeferredShortestPaths<TWeight> paths)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        Debt<TWeight>[] debts = [.. paths.Propagation.Ledger.Debts.OrderBy(debt => debt.Bottom)];
        double rate = paths.Epsilon / (1 + paths.Epsilon);
        (TWeight union, TWeight end) = (TWeight.Zero, TWeight.Zero);
        foreach (Debt<TWeight> debt in debts)
        {
            Assert.Equal(debt.Bottom, paths.Distance(debt.Vertex));

            // The union gains on rate · x only inside a debt, so it is enough to look at their tops.
            union += TWeight.Max(debt.Top, end) - TWeight.Max(debt.Bottom, end);
            end = TWeight.Max(debt.Top, end);
            Assert.True(double.CreateChecked(union) / double.CreateChecked(end) <= rate, $"The debts below {end} cover {union}.");
        }

        Dictionary<int, TWeight> tops = debts.ToDictionary(debt => debt.Vertex, debt => debt.Top);
        var labels = paths.Propagation.Paths.Labels;
        for (int tail = 0; tail < paths.CurrentGraph.VertexCount; tail++)
        {
            TWeight scannedAt = tops.GetValueOrDefault(tail, labels[tail].Distance);
            foreach (Edge<TWeight> edge in Distances<TWeight>.IsReachable(scannedAt) ? paths.CurrentGraph.OutEdges(tail) : [])
            {
                Assert.True(labels[edge.Target].Distance <= Distances<TWeight>.Extend(scannedAt, edge.Weight), "An edge is overdue.");
            }
        }

        return debts.Length;
    }
}
