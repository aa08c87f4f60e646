using DynamicSssp.Exact;
using DynamicSssp.Repair;
using DynamicSssp.Storage;

namespace DynamicSssp;

public sealed partial class DynamicShortestPaths<TWeight>
{
    // The innermost what-if that is open.
    private WhatIfState<TWeight>? _whatIf;

    /// <summary>
    /// Applies a batch for the time being. Disposing the result restores the graph, the distances and the very paths.
    /// </summary>
    /// <param name="updates">The changes, as for <see cref="Apply(ReadOnlySpan{GraphUpdate{TWeight}})"/>.</param>
    /// <returns>The scope. Disposing it takes time in proportion to what changed; a second time does nothing.</returns>
    /// <remarks>
    /// Inside the scope all queries see the changes, snapshots too. What-ifs nest, and the end of one ends those inside
    /// it. Any other update is refused with an <see cref="InvalidOperationException"/>, as it would be lost.
    /// </remarks>
    /// <exception cref="ArgumentException">
    /// An update is refused, as its single form would be. The message gives its index.
    /// </exception>
    public IDisposable WhatIf(ReadOnlySpan<GraphUpdate<TWeight>> updates) =>
        WhatIf(updates, _graph.VertexCount, onEnd: null);

    /// <inheritdoc cref="Apply(ReadOnlySpan{GraphUpdate{TWeight}}, int)"/>
    internal IDisposable WhatIf(ReadOnlySpan<GraphUpdate<TWeight>> updates, int vertexCount, Action? onEnd)
    {
        int vertexCountBefore = _graph.VertexCount;
        long reachedArcsBefore = _tree.ReachedArcCount;
        ReadOnlySpan<GraphEdit<TWeight>> edits = EditGraph(updates, vertexCount);
        _tree.RepairAfterBatch(edits, _observers.Journal.Begin());
        _observers.Notify();
        _whatIf = new WhatIfState<TWeight>
        {
            Outer = _whatIf,
            VertexCount = vertexCountBefore,
            ReachedArcCount = reachedArcsBefore,
            Edits = [.. edits],
            OldLabels = [.. _observers.Journal.Entries],
        };
        return new Scope(this, _whatIf, onEnd);
    }

    private void ThrowIfInWhatIf()
    {
        if (_whatIf is not null)
        {
            throw new InvalidOperationException(
                "A what-if is open, and its end would undo this update. Dispose it first, or open another inside it.");
        }
    }

    /// <summary>Undoes a what-if, and first those inside it.</summary>
    private void End(WhatIfState<TWeight> last)
    {
        Label<TWeight>[] labels = _tree.Paths.Labels;
        Journal<TWeight>.Recorder recorder = _observers.Journal.Begin();
        bool isObserved = _observers.Exist;
        for (; _whatIf != last.Outer; _whatIf = _whatIf.Outer)
        {
            _whatIf!.IsOpen = false;
            _graph.Undo(_whatIf.Edits);
            _graph.TruncateVertices(_whatIf.VertexCount);
            foreach ((int vertex, Label<TWeight> before) in _whatIf.OldLabels)
            {
                if (isObserved)
                {
                    recorder.RecordOldLabel(vertex);
                }

                labels[vertex] = before;
            }
        }

        _tree.ReachedArcCount = last.ReachedArcCount;
        _tree.CheckOptimality();
        _observers.Notify();
    }

    private sealed class Scope(DynamicShortestPaths<TWeight> owner, WhatIfState<TWeight> whatIf, Action? onEnd)
        : IDisposable
    {
        public void Dispose()
        {
            if (whatIf.IsOpen)
            {
                owner.End(whatIf);
                onEnd?.Invoke();
            }
        }
    }
}
