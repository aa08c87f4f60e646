using System.Numerics;
using DynamicSssp.Collections;
using DynamicSssp.Labels;
using DynamicSssp.Repair;

namespace DynamicSssp.Exact;

/// <summary>Keeps the pages of the last snapshot, and which of them have gone stale since.</summary>
internal sealed class SnapshotWriter<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly List<int> _stale = [];
    private LabelPages<TWeight> _pages = LabelPages<TWeight>.Empty;
    private bool[] _isStale = [];

    public void MarkStalePages(ReadOnlySpan<JournalEntry<TWeight>> written, Label<TWeight>[] labels)
    {
        foreach ((int vertex, Label<TWeight> before) in written)
        {
            int page = vertex >> LabelPages<TWeight>.Bits;
            if (page < _pages.PageCount && !_isStale[page] && before != labels[vertex])
            {
                _isStale[page] = true;
                _stale.Add(page);
            }
        }
    }

    public LabelPages<TWeight> Take(Label<TWeight>[] labels)
    {
        _pages = _pages.Refresh(labels, _stale);
        Arrays.Reserve(ref _isStale, _pages.PageCount);
        _stale.ForEach(page => _isStale[page] = false);
        _stale.Clear();
        return _pages;
    }
}
