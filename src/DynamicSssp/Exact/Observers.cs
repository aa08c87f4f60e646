using System.Numerics;
using DynamicSssp.Labels;
using DynamicSssp.Repair;

namespace DynamicSssp.Exact;

/// <summary>
/// The features that read the journal after each update. While none is in use, no journal is written.
/// </summary>
internal sealed class Observers<TWeight>(SourceTree<TWeight> tree, bool tracksChanges)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly Lock _snapshotLock = new();
    private SnapshotWriter<TWeight>? _snapshots;

    public Journal<TWeight> Journal { get; } = new(tree.Paths);

    public ChangeFeed<TWeight>? Feed { get; } = tracksChanges ? new() : null;

    /// <summary>Null until there has been more than one source.</summary>
    public NearestSources<TWeight>? Nearest { get; private set; } = tree.Sources.Count > 1 ? new(tree) : null;

    public bool Exist => Feed is not null || Nearest is not null || _snapshots is not null;

    /// <summary>Tells each feature of the labels written since <see cref="Journal{TWeight}.Begin"/>.</summary>
    public void Notify()
    {
        Label<TWeight>[] labels = tree.Paths.Labels;
        Feed?.Update(Journal.Entries, labels);
        _snapshots?.MarkStalePages(Journal.Entries, labels);
        Nearest?.Update(Journal.Entries, labels);
        Nearest ??= tree.Sources.Count > 1 ? new(tree) : null;
    }

    // A snapshot counts as a query, so several threads may ask at once.
    public LabelPages<TWeight> TakeSnapshot()
    {
        lock (_snapshotLock)
        {
            _snapshots ??= new();
            return _snapshots.Take(tree.Paths.Labels);
        }
    }
}
