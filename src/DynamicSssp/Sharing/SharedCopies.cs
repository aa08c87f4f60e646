using System.Numerics;
using DynamicSssp.Diagnostics;
using DynamicSssp.Networks;
using DynamicSssp.Undo;

namespace DynamicSssp.Sharing;

/// <summary>The writer's side of a shared network: it keeps both copies equal to the original.</summary>
internal sealed class SharedCopies<TVertex, TEdge, TWeight, TViews> : LeftRight<TViews>, ISharing<TVertex, TEdge>
    where TVertex : notnull
    where TEdge : notnull
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>If a reader stays longer than this, its copy is left to the next update.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(100);

    private readonly Lock _writer = new();
    private readonly Network<TVertex, TEdge, TWeight> _original;
    private readonly Func<Network<TVertex, TEdge, TWeight>, TViews> _createViews;

    // New readers get the first. The second lacks the changes in _lag. Both are null once closed.
    private NetworkCopy<TVertex, TEdge, TWeight, TViews>? _current;
    private NetworkCopy<TVertex, TEdge, TWeight, TViews>? _standby;
    private NetworkChange<TVertex, TEdge, TWeight>[] _lag = [];

    // The thread that is inside the user's function, or 0.
    private volatile int _changingThread;

    public SharedCopies(
        Network<TVertex, TEdge, TWeight> original, Func<Network<TVertex, TEdge, TWeight>, TViews> createViews)
    {
        _original = original;
        _createViews = createViews;
        lock (_writer)
        {
            // Already now, since the user's function could change the original between the two copies.
            original.Sharing = this;
            try
            {
                _current = CreateCopy();
                _standby = CreateCopy();
            }
            catch
            {
                original.Sharing = null;
                throw;
            }
        }

        original.UndoLog.KeepsRoom = true;
        Publish(_current);
    }

    public bool MayChangeOriginal => _changingThread == Environment.CurrentManagedThreadId;

    public KnownOrders<TVertex, TEdge> ReadOrders() => _current is null
        ? KnownOrders<TVertex, TEdge>.None
        : Read(static (copy, _) => ((NetworkCopy<TVertex, TEdge, TWeight, TViews>)copy).Network.FindOrders(), 0);

    public override void Update(Action change)
    {
        Reading.ThrowIfInside(nameof(Update));
        if (MayChangeOriginal)
        {
            using NetworkTransaction inner = _original.BeginTransaction();
            change();
            inner.Commit();
            return;
        }

        ThrowIfWriting(nameof(Update));
        lock (_writer)
        {
            ObjectDisposedException.ThrowIf(_current is null, typeof(SharedNetwork<TViews>));
            using Operation.Run run = Instruments.SharedUpdate.Start();
            PrepareStandby();
            try
            {
                ChangeAndSwap(change);
            }
            finally
            {
                // At once if possible, while what the profiles' functions read is still the same.
                CatchUp(Patience);
            }
        }
    }

    public override void Close()
    {
        Reading.ThrowIfInside("Dispose");
        ThrowIfWriting("Dispose");
        lock (_writer)
        {
            if (_current is null || _standby is null)
            {
                return;
            }

            NetworkCopy<TVertex, TEdge, TWeight, TViews>[] copies = [_current, _standby];
            _original.InheritedOrders = _original.FindOrders();
            (_original.Sharing, _original.UndoLog.KeepsRoom) = (null, false);
            Publish(null);
            (_current, _standby, _lag) = (null, null, []);
            foreach (var copy in copies.Where(copy => copy.Views is IDisposable))
            {
                copy.Readers.TryWaitUntilEmpty(TimeSpan.MaxValue);
                copy.Close();
            }
        }
    }

    private void ThrowIfWriting(string method)
    {
        if (_writer.IsHeldByCurrentThread)
        {
            throw new InvalidOperationException($"{method} may not be called by anything that an update calls.");
        }
    }

    private NetworkCopy<TVertex, TEdge, TWeight, TViews> CreateCopy() =>
        NetworkCopy<TVertex, TEdge, TWeight, TViews>.Create(_original, _createViews, twin: _current);

    private void PrepareStandby()
    {
        CatchUp(TimeSpan.MaxValue);
        if (_standby!.IsSpoilt)
        {
            (var spoilt, _standby) = (_standby, CreateCopy());
            spoilt.Close();
        }
    }

    /// <summary>The original commits last, so that a copy's profiles can still refuse the update.</summary>
    private void ChangeAndSwap(Action change)
    {
        using Transaction transaction = _original.OpenTransaction();
        _changingThread = Environment.CurrentManagedThreadId;
        try
        {
            change();
        }
        finally
        {
            _changingThread = 0;
        }

        _original.ThrowIfInBatch();
        _original.UndoLog.ThrowIfUncommittable(transaction);
        if (!_original.Uncommitted.IsEmpty)
        {
            NetworkChange<TVertex, TEdge, TWeight>[] changes = [.. _original.Uncommitted];
            _standby!.Apply(changes, mayRefuse: _standby.Network.HasProfiles);
            (_current, _standby, _lag) = (_standby, _current, changes);
            Publish(_current);
        }

        transaction.Commit();
    }

    /// <summary>Gives the standby the changes that it lacks, once its last reader has left.</summary>
    private void CatchUp(TimeSpan patience)
    {
        if (_lag.Length == 0 || !_standby!.Readers.TryWaitUntilEmpty(patience))
        {
            return;
        }

        try
        {
            _standby.Apply(_lag, mayRefuse: false);
        }
        catch when (_standby.IsSpoilt)
        {
            // The update has happened, and readers see it. The next one makes this copy anew.
        }

        _lag = [];
    }
}
