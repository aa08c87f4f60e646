using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using DynamicSssp.Repair;
using DynamicSssp.Undo;

namespace DynamicSssp;

public sealed partial class DynamicShortestPaths<TWeight>
{
    // Null until the first what-if.
    private UndoLog? _undoLog;

    /// <summary>Is called once a what-if has been undone.</summary>
    internal Action? AfterWhatIf { get; init; }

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
    public IDisposable WhatIf(ReadOnlySpan<GraphUpdate<TWeight>> updates) => WhatIf(updates, _graph.VertexCount);

    /// <inheritdoc cref="Apply(ReadOnlySpan{GraphUpdate{TWeight}}, int)"/>
    internal IDisposable WhatIf(ReadOnlySpan<GraphUpdate<TWeight>> updates, int vertexCount)
    {
        int vertexCountBefore = _graph.VertexCount;
        long reachedArcsBefore = _tree.ReachedArcCount;
        ReadOnlySpan<GraphEdit<TWeight>> edits = EditGraph(updates, vertexCount);
        _tree.RepairAfterBatch(edits, _observers.Journal.Begin());
        _observers.Notify();

        _undoLog ??= new(onEnd: EndWhatIf, beforeEnd: _observers.Journal.Clear);
        Transaction whatIf = _undoLog.Begin();
        var before = new StateBefore(vertexCountBefore, reachedArcsBefore, [.. edits], [.. _observers.Journal.Entries]);
        _undoLog.Record((engine: this, before), static step => step.engine.Restore(step.before));
        return whatIf;
    }

    private void ThrowIfInWhatIf()
    {
        if (_undoLog is { IsInTransaction: true })
        {
            throw new InvalidOperationException(
                "A what-if is open, and its end would undo this update. Dispose it first, or open another inside it.");
        }
    }

    /// <summary>Puts the old labels back, as a repair could choose other parents among ties.</summary>
    private void Restore(StateBefore state)
    {
        _graph.Undo(state.Edits);
        _graph.TruncateVertices(state.VertexCount);
        _tree.ReachedArcCount = state.ReachedArcCount;

        Label<TWeight>[] labels = _tree.Paths.Labels;
        Journal<TWeight>.Recorder recorder = _observers.Journal.Resume();
        bool isObserved = _observers.Exist;
        foreach ((int vertex, Label<TWeight> before) in state.Labels)
        {
            if (isObserved)
            {
                recorder.RecordOldLabel(vertex);
            }

            labels[vertex] = before;
        }
    }

    private void EndWhatIf()
    {
        _tree.CheckOptimality();
        _observers.Notify();
        AfterWhatIf?.Invoke();
    }

    /// <summary>What it takes to end a what-if.</summary>
    private sealed record StateBefore(
        int VertexCount, long ReachedArcCount, GraphEdit<TWeight>[] Edits, JournalEntry<TWeight>[] Labels);
}
