using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Collections;
using DynamicSssp.Labels;

namespace DynamicSssp.Repair;

/// <summary>A vertex that an update wrote to, and the label that it had before.</summary>
internal readonly record struct JournalEntry<TWeight>(int Vertex, Label<TWeight> Before)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>Whether the vertex now has another distance. It uses Equals, as NaN marks the unreachable.</summary>
    public bool HasMoved(Label<TWeight>[] labels) => !Before.Distance.Equals(labels[Vertex].Distance);
}

/// <summary>Lists once each vertex whose label an update writes, with its old label.</summary>
/// <remarks>
/// All tracking of changes starts here: the engine's feed, snapshots and what-ifs, and the routes of a network's tree.
/// </remarks>
internal sealed class Journal<TWeight>(PathTree<TWeight> tree)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private bool[] _isListed = [];
    private JournalEntry<TWeight>[] _entries = [];
    private int _count;

    public ReadOnlySpan<JournalEntry<TWeight>> Entries => _entries.AsSpan(0, _count);

    /// <summary>Empties the journal for the next update.</summary>
    public Recorder Begin()
    {
        Clear();
        return Resume();
    }

    /// <summary>Goes on with the entries so far, which keep their old labels.</summary>
    public Recorder Resume()
    {
        Arrays.Reserve(ref _isListed, tree.Labels.Length);
        return new Recorder(this, tree.Labels);
    }

    public void Clear()
    {
        foreach (JournalEntry<TWeight> entry in Entries)
        {
            _isListed[entry.Vertex] = false;
        }

        _count = 0;
    }

    public readonly struct Recorder(Journal<TWeight> journal, Label<TWeight>[] labels) : ILabelObserver<TWeight>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool OnLowering(int vertex, TWeight before, TWeight after)
        {
            RecordOldLabel(vertex);
            return true;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void RecordOldLabel(int vertex)
        {
            if (!journal._isListed[vertex])
            {
                Arrays.Reserve(ref journal._entries, journal._count + 1L);
                journal._entries[journal._count++] = new(vertex, labels[vertex]);
                journal._isListed[vertex] = true;
            }
        }
    }
}
