using System.Collections.Immutable;
using DynamicSssp.Collections;
using DynamicSssp.Keys;
using DynamicSssp.Networks.Model;

namespace DynamicSssp.Networks.Trees;

/// <summary>The vertices that a tree has still to report, with the keys of those that are gone.</summary>
/// <param name="changed">The tree adds to it.</param>
internal sealed class ChangeLog<TVertex>(VertexSet changed)
    where TVertex : notnull
{
    // The numbers that got a new key since the last report. The user has not heard of that key, so it may go unnoticed.
    private readonly VertexSet _added = new();
    private readonly Lock _lock = new();
    private List<TVertex> _removed = [];

    public void RecordAdded(int vertex)
    {
        changed.Reserve(vertex + 1L);
        changed.Add(vertex);
        _added.Reserve(vertex + 1L);
        _added.Add(vertex);
    }

    public void RecordRemoved(int vertex, TVertex key)
    {
        _added.Reserve(vertex + 1L);
        if (!_added.Contains(vertex))
        {
            _removed.Add(key);
        }
    }

    // It counts as a query, so several threads may ask at once.
    public ImmutableArray<TVertex> Take(KeyTable<TVertex> keys, Func<int, int> vertexOfState)
    {
        lock (_lock)
        {
            var report = ImmutableArray.CreateBuilder<TVertex>(changed.Count + _removed.Count);
            foreach (int state in changed.Members)
            {
                if (vertexOfState(state) is var vertex and >= 0 && keys.IsInUse(vertex))
                {
                    report.Add(keys[vertex]);
                }
            }

            foreach (TVertex key in _removed)
            {
                // A key that has come back is among the changed ones.
                if (!keys.View.TryFind(key, out _))
                {
                    report.Add(key);
                }
            }

            changed.Clear();
            _added.Clear();
            Arrays.ClearAndTrim(_removed);
            return report.DrainToImmutable();
        }
    }

    /// <param name="renumberedChanged">The set that the renumbered tree adds to.</param>
    /// <param name="vertices">The new numbers.</param>
    public ChangeLog<TVertex> Renumbered(VertexSet renumberedChanged, Renumbering vertices)
    {
        var log = new ChangeLog<TVertex>(renumberedChanged) { _removed = _removed };
        Array.ForEach(vertices.Apply(_added.Members.ToArray()), log.RecordAdded);
        return log;
    }
}
