namespace DynamicSssp.Networks.Turns;

/// <summary>Aho and Corasick's automaton for the forbidden sequences, in which each edge is a letter.</summary>
/// <remarks>
/// Its states are the prefixes of the sequences. After some edges it is in the longest prefix that they end with, which
/// is all that the way ahead depends on, however the sequences overlap.
/// </remarks>
internal sealed class SequenceAutomaton
{
    /// <summary>The letter of every edge that is in no sequence.</summary>
    public const int NoLetter = -1;

    /// <summary>The prefix without edges.</summary>
    public const int Empty = 0;

    private readonly Dictionary<(int Prefix, int Letter), int> _longer = [];
    private readonly List<Prefix> _prefixes = [new(Length: 0, Fallback: Empty, IsForbidden: false)];
    private readonly Dictionary<int, List<int>> _longPrefixesByLetter = [];

    public SequenceAutomaton(IReadOnlyList<int[]> sequences)
    {
        // By length, so that each prefix is complete before a longer one falls back on it.
        List<(int[] Letters, int Prefix)> unfinished = [.. sequences.Select(letters => (letters, Empty))];
        for (int length = 1; unfinished.Count > 0; length++)
        {
            for (int i = 0; i < unfinished.Count; i++)
            {
                (int[] letters, int shorter) = unfinished[i];
                int prefix = Extend(shorter, letters[length - 1]);
                unfinished[i] = (letters, prefix);
                if (letters.Length == length)
                {
                    _prefixes[prefix] = _prefixes[prefix] with { IsForbidden = true };
                }
            }

            unfinished.RemoveAll(sequence => IsForbidden(sequence.Prefix));
            LongestSequence = length;
        }

        foreach (((_, int letter), int prefix) in _longer.Where(step => IsLong(step.Value) && !IsForbidden(step.Value)))
        {
            _longPrefixesByLetter.TryAdd(letter, []);
            _longPrefixesByLetter[letter].Add(prefix);
        }
    }

    public int PrefixCount => _prefixes.Count;

    /// <summary>The length of the longest sequence that contains no other.</summary>
    public int LongestSequence { get; }

    /// <summary>Whether a prefix ends with a whole sequence.</summary>
    public bool IsForbidden(int prefix) => _prefixes[prefix].IsForbidden;

    /// <summary>Whether a prefix knows more than the last edge.</summary>
    public bool IsLong(int prefix) => _prefixes[prefix].Length > 1;

    /// <summary>The long prefixes that end with a letter, and that a route can be in.</summary>
    public IReadOnlyList<int> LongPrefixesEndingWith(int letter) =>
        _longPrefixesByLetter.TryGetValue(letter, out List<int>? prefixes) ? prefixes : Array.Empty<int>();

    /// <summary>The prefix after one more edge.</summary>
    public int Next(int prefix, int letter)
    {
        for (; letter != NoLetter; prefix = _prefixes[prefix].Fallback)
        {
            if (_longer.TryGetValue((prefix, letter), out int longer))
            {
                return longer;
            }

            if (prefix == Empty)
            {
                break;
            }
        }

        return Empty;
    }

    /// <summary>As <see cref="Next"/>, for an edge that has been travelled even if that was forbidden.</summary>
    public int NextAllowed(int prefix, int letter)
    {
        prefix = Next(prefix, letter);
        while (IsForbidden(prefix))
        {
            prefix = _prefixes[prefix].Fallback;
        }

        return prefix;
    }

    private int Extend(int shorter, int letter)
    {
        if (!_longer.TryGetValue((shorter, letter), out int prefix))
        {
            int fallback = shorter == Empty ? Empty : Next(_prefixes[shorter].Fallback, letter);
            prefix = _prefixes.Count;
            _prefixes.Add(new(_prefixes[shorter].Length + 1, fallback, IsForbidden(fallback)));
            _longer.Add((shorter, letter), prefix);
        }

        return prefix;
    }

    /// <param name="Length">The number of its edges.</param>
    /// <param name="Fallback">The longest other prefix that it ends with.</param>
    /// <param name="IsForbidden">Whether it ends with a whole sequence.</param>
    private readonly record struct Prefix(int Length, int Fallback, bool IsForbidden);
}
