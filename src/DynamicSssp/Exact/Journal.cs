using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Storage;

namespace DynamicSssp.Exact;

/// <summary>A vertex that an update wrote to, and the label that it had before.</summary>
internal readonly record struct JournalEntry<TWeight>(int Vertex, Label<TWeight> Before)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>;

/// <summary>Lists each vertex that one update writes to, once. The change feed, snapshots, nearest sources and what-if read it.</summary>
internal sealed class Journal<TWeight>(PathTree<TWeight> tree)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private bool[] _isListed = [];
    private JournalEntry<TWeight>[] _entries = [];
    private int _count;

    public ReadOnlySpan<JournalEntry<TWeight>> Entries => _entries.AsSpan(0, _count);

    /// <summary>Empties the journal for the next update.</summary>
    public Watcher Begin()
    {
        foreach (JournalEntry<TWeight> entry in Entries)
        {
            _isListed[entry.Vertex] = false;
        }

        _count = 0;
        Arrays.Reserve(ref _isListed, tree.Labels.Length);
        return new Watcher(this, tree.Labels);
    }

    public readonly struct Watcher(Journal<TWeight> journal, Label<TWeight>[] labels) : IWatcher<TWeight>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Lowered(int vertex, TWeight before, TWeight after)
        {
            Note(vertex);
            return true;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Note(int vertex)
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
