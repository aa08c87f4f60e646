using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Deferred;

/// <summary>
/// The policy: which debts are worth their share of the budget. It affects speed alone, never the stretch.
/// </summary>
internal sealed class Triage<TWeight>(Adjacency<TWeight> arcs)
    where TWeight : struct, INumber<TWeight>
{
    /// <summary>A vertex with this many arcs may owe a whole budget. One with fewer may owe its share.</summary>
    private const double FullDegree = 16;

    private double[] _loads = [];
    private double[] _keys = [];

    /// <summary>The share of a budget that one vertex may owe.</summary>
    public double AllowanceOf(int vertex) => Math.Min(arcs[vertex].Length, (int)FullDegree) / FullDegree;

    /// <summary>Puts first the debts that spare the most arcs for their length.</summary>
    /// <remarks>
    /// Debts that overlap share their length. So each spreads its arcs over its cells, and is ranked by the mean load
    /// there.
    /// </remarks>
    public void Rank(Account<TWeight> account)
    {
        Span<Debt<TWeight>> debts = CollectionsMarshal.AsSpan(account.Debts);
        Arrays.Reserve(ref _loads, account.Cover.CellCount + 1L);
        Arrays.Reserve(ref _keys, debts.Length);
        Span<double> loads = _loads;
        loads.Clear();
        foreach (Debt<TWeight> debt in debts)
        {
            (int first, int last) = account.Cover.CellsOf(account.IntervalOf(debt.Bottom, debt.Top));
            double load = (double)arcs[debt.Vertex].Length / (last + 1 - first);
            loads[first] += load;
            loads[last + 1] -= load;
        }

        // Two prefix sums: the differences become loads, and the loads become the total before each cell.
        double current = 0;
        double total = 0;
        foreach (ref double cell in loads)
        {
            current += cell;
            cell = total;
            total += current;
        }

        for (int i = 0; i < debts.Length; i++)
        {
            (int first, int last) = account.Cover.CellsOf(account.IntervalOf(debts[i].Bottom, debts[i].Top));
            _keys[i] = (loads[first] - loads[last + 1]) / (last + 1 - first);
        }

        _keys.AsSpan(0, debts.Length).Sort(debts);
    }
}
