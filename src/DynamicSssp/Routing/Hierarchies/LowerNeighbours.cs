using DynamicSssp.Collections;

namespace DynamicSssp.Routing.Hierarchies;

/// <summary>For each node, the ranks of the nodes that have an arc up to it, ascending.</summary>
internal sealed class LowerNeighbours(int[] ranks, Slice[] slices)
{
    // The few lists that have grown since the contraction. The slice of one starts at the complement of its index here.
    private readonly List<GrownList> _grown = [];
    private Slice[] _slices = slices;

    public ReadOnlySpan<int> this[int node]
    {
        get
        {
            (int start, int count) = _slices[node];
            return start >= 0 ? ranks.AsSpan(start, count) : _grown[~start].Ranks;
        }
    }

    public void Resize(int nodeCapacity) => Array.Resize(ref _slices, nodeCapacity);

    public void Add(int node, int rank)
    {
        if (_slices[node].Start >= 0)
        {
            _grown.Add(new GrownList(this[node]));
            _slices[node].Start = ~(_grown.Count - 1);
        }

        _grown[~_slices[node].Start].Add(rank);
    }

    /// <summary>The ranks of the middles of an arc's lower triangles, ascending.</summary>
    /// <param name="lower">The lower end of the arc.</param>
    /// <param name="upper">Its upper end.</param>
    /// <param name="buffer">Holds the result, and grows as needed.</param>
    public ReadOnlySpan<int> Common(int lower, int upper, ref int[] buffer)
    {
        ReadOnlySpan<int> ofLower = this[lower];
        ReadOnlySpan<int> ofUpper = this[upper];
        if (ofLower.IsEmpty)
        {
            return [];
        }

        // Most lower neighbours of the upper end lie in other subtrees, so the merge starts where this one does.
        int j = ofUpper.BinarySearch(ofLower[0]);
        j = j < 0 ? ~j : j;
        Arrays.Reserve(ref buffer, ofLower.Length);
        int[] common = buffer;
        int count = 0;
        for (int i = 0; i < ofLower.Length && j < ofUpper.Length;)
        {
            int one = ofLower[i];
            int other = ofUpper[j];
            common[count] = one;
            count += one == other ? 1 : 0;
            i += one <= other ? 1 : 0;
            j += other <= one ? 1 : 0;
        }

        return common.AsSpan(0, count);
    }

    /// <summary>A sorted list with room at both ends, as each new leaf ranks below all others.</summary>
    private sealed class GrownList
    {
        private int[] _ranks = [];
        private int _start;
        private int _end;

        public GrownList(ReadOnlySpan<int> ranks) => MakeRoomAround(ranks);

        public ReadOnlySpan<int> Ranks => _ranks.AsSpan(_start.._end);

        public void Add(int rank)
        {
            if (_start == 0 || _end == _ranks.Length)
            {
                MakeRoomAround(Ranks);
            }

            int place = _start + ~Ranks.BinarySearch(rank);
            if (place - _start < _end - place)
            {
                Array.Copy(_ranks, _start, _ranks, _start - 1, place - _start);
                _start--;
                _ranks[place - 1] = rank;
            }
            else
            {
                Array.Copy(_ranks, place, _ranks, place + 1, _end - place);
                _end++;
                _ranks[place] = rank;
            }
        }

        private void MakeRoomAround(ReadOnlySpan<int> ranks)
        {
            _start = 4 + (ranks.Length / 4);
            _end = _start + ranks.Length;
            _ranks = new int[_end + _start];
            ranks.CopyTo(_ranks.AsSpan(_start));
        }
    }
}
