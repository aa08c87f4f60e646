using System.Numerics;
using DynamicSssp.Storage;

namespace DynamicSssp.Exact;

/// <summary>The features that follow each update through the journal. While none is in use, no journal is written.</summary>
internal sealed class Followers<TWeight>(SourceTree<TWeight> tree, bool tracksChanges)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly Lock _snapshotLock = new();
    private SnapshotWriter<TWeight>? _snapshots;

    public Journal<TWeight> Journal { get; } = new(tree.Paths);

    public ChangeFeed<TWeight>? Feed { get; } = tracksChanges ? new() : null;

    /// <summary>Null until there has been more than one source.</summary>
    public NearestSources<TWeight>? Nearest { get; private set; } = tree.Sources.Count > 1 ? new(tree) : null;

    public bool Exist => Feed is not null || Nearest is not null || _snapshots is not null;

    /// <summary>Passes on what has been written since <see cref="Journal{TWeight}.Begin"/>.</summary>
    public void Tell()
    {
        Label<TWeight>[] labels = tree.Paths.Labels;
        Feed?.Follow(Journal.Entries, labels);
        _snapshots?.Follow(Journal.Entries, labels);
        Nearest?.Follow(Journal.Entries, labels);
        Nearest ??= tree.Sources.Count > 1 ? new(tree) : null;
    }

    // A snapshot counts as a query, so several threads may ask at once.
    public LabelPages<TWeight> TakeSnapshot()
    {
        lock (_snapshotLock)
        {
            return (_snapshots ??= new()).Take(tree.Paths.Labels);
        }
    }
}
