using System.Runtime.InteropServices;
using DynamicSssp.Collections;

namespace DynamicSssp.Ties;

/// <summary>Finds new parents for orphans that can keep their label, without visiting their subtrees.</summary>
/// <remarks>
/// <para>
/// Among equal labels, the label does not tell whether a vertex lies below an orphan, so a <see cref="RootFinder"/>
/// does. An orphan takes any parent outside its subtree. If it finds none it is a suspect, and its children become
/// orphans. A vertex is sound if its parents lead to the source. The suspects that no sound vertex reaches are lost.
/// </para>
/// <para>
/// If the ties form no cycle, every suspect is lost, so its new label pays for its arcs. Otherwise a suspect may be
/// reached again through its former subtree. A repair then still scans each arc O(1) times on average.
/// </para>
/// </remarks>
internal sealed class TieRepair
{
    private readonly ITies _ties;
    private readonly int _source;
    private readonly RootFinder _roots;
    private readonly Func<int, int, bool> _mayBeSound;
    private readonly Func<int, int, bool> _isSound;

    // First in, first out: the search spreads evenly, and so finds the nearest way back into the subtree.
    private readonly Queue<int> _orphans = [];
    private readonly List<int> _suspects = [];
    private readonly List<int> _heads = [];
    private readonly List<int> _cleared = [];
    private bool[] _isSuspect = [];

    // The work of the searches that have cleared a suspect since the last Flatten, and how much calls for the next.
    private long _waste;
    private long _wasteLimit = 1;

    public TieRepair(ITies ties, int source)
    {
        _ties = ties;
        _source = source;
        _roots = new RootFinder(ties.ParentOf);
        _mayBeSound = (tail, orphan) =>
            !_isSuspect[tail] && ties.ParentOf(tail) != orphan && _roots.RootOf(tail) != orphan;
        _isSound = (tail, _) => IsSound(tail);
    }

    /// <summary>During a repair: the roots of all that may yet be lost.</summary>
    public IEnumerable<int> Unsettled => _suspects.Concat(_orphans);

    public void Reserve(long vertexCount)
    {
        _roots.Reserve(vertexCount);
        Arrays.Reserve(ref _isSuspect, vertexCount);
    }

    /// <summary>Must be called for each vertex whose parent is changed from outside this class.</summary>
    public void MarkParentChanged(int vertex) => _roots.MarkParentChanged(vertex);

    public bool IsSound(int vertex) => !_isSuspect[vertex] && _roots.RootOf(vertex) == _source;

    /// <summary>Takes a vertex from its parent, if it has one, for the next <see cref="Repair"/>.</summary>
    public void AddOrphan(int vertex)
    {
        _ties.Detach(vertex);
        _roots.MarkParentChanged(vertex);
        _orphans.Enqueue(vertex);
    }

    /// <summary>Handles the orphans. They must share one label, and all better labels must be final.</summary>
    /// <param name="beforeReview">May give that label to further vertices, each with a sound parent.</param>
    /// <param name="takesOver">
    /// Is asked after each new suspect. True means that the caller has dealt with all that is unsettled.
    /// </param>
    /// <returns>The lost vertices, which have no parent; valid until the next call.</returns>
    public ReadOnlySpan<int> Repair(Action? beforeReview = null, Func<bool>? takesOver = null)
    {
        _suspects.Clear();
        long start = _ties.Scanned;
        while (_orphans.TryDequeue(out int orphan))
        {
            if (AttachOrSuspect(orphan))
            {
                if (_suspects.Count == 0 || IsSound(orphan))
                {
                    SearchOnAndReview(_ties.Scanned - start, beforeReview);
                }
            }
            else if (takesOver?.Invoke() == true)
            {
                _suspects.ForEach(suspect => _isSuspect[suspect] = false);
                _suspects.Clear();
                _orphans.Clear();
            }
            else if (_waste >= _wasteLimit)
            {
                Flatten(beforeReview);
            }
        }

        foreach (int vertex in _suspects)
        {
            _isSuspect[vertex] = false;
        }

        return CollectionsMarshal.AsSpan(_suspects);
    }

    /// <summary>Follows up an orphan that has become sound, as it may be a way back to the suspects.</summary>
    /// <remarks>
    /// An early review may save a large subtree from being taken apart. But first the work doubles, which pays for the
    /// review, and moves further orphans out of the subtree.
    /// </remarks>
    private void SearchOnAndReview(long workSoFar, Action? beforeReview)
    {
        long end = _ties.Scanned + workSoFar;
        while (_orphans.Count > 0 && _ties.Scanned < end)
        {
            AttachOrSuspect(_orphans.Dequeue());
        }

        int suspectCount = _suspects.Count;
        Review(beforeReview);
        _waste += _suspects.Count < suspectCount ? workSoFar : 0;
    }

    /// <summary>Spends the wasted work again, on making a subtree as shallow as it can be.</summary>
    /// <remarks>
    /// In a dense part, orphans adopt each other before they find their own ways in. The part then hangs on one arc
    /// again, and later removals waste work too. So here all orphans become suspects, for the review to sort out.
    /// </remarks>
    private void Flatten(Action? beforeReview)
    {
        long start = _ties.Scanned;
        while (_orphans.Count > 0 && _ties.Scanned - start < _waste)
        {
            Suspect(_orphans.Dequeue());
        }

        _wasteLimit = 1 + ((_ties.Scanned - start) * (_orphans.Count > 0 ? 2 : 1));
        _waste = 0;
        Review(beforeReview);
    }

    /// <returns>Whether the orphan has found a parent.</returns>
    private bool AttachOrSuspect(int orphan)
    {
        if (_ties.TryAttach(orphan, _mayBeSound))
        {
            _roots.MarkParentChanged(orphan);
            return true;
        }

        Suspect(orphan);
        return false;
    }

    private void Suspect(int orphan)
    {
        _isSuspect[orphan] = true;
        _suspects.Add(orphan);
        _ties.ListHeads(orphan, _heads);
        foreach (int head in _heads)
        {
            if (_ties.ParentOf(head) == orphan)
            {
                AddOrphan(head);
            }
        }

        _heads.Clear();
    }

    /// <summary>Clears each suspect that a sound vertex reaches, directly or through other suspects.</summary>
    private void Review(Action? beforeReview)
    {
        beforeReview?.Invoke();

        // Breadth first, and a layer is cleared only as a whole, so that its vertices do not hang on each other.
        _heads.AddRange(_suspects);
        while (_heads.Count > 0)
        {
            foreach (int vertex in _heads)
            {
                if (_isSuspect[vertex] && _ties.ParentOf(vertex) < 0 && _ties.TryAttach(vertex, _isSound))
                {
                    _roots.MarkParentChanged(vertex);
                    _cleared.Add(vertex);
                }
            }

            _heads.Clear();
            foreach (int vertex in _cleared)
            {
                _isSuspect[vertex] = false;
                _ties.ListHeads(vertex, _heads);
            }

            _cleared.Clear();
        }

        _suspects.RemoveAll(vertex => !_isSuspect[vertex]);
    }
}
