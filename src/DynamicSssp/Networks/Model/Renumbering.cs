namespace DynamicSssp.Networks.Model;

/// <summary>Gives new numbers, without gaps, to the vertices or edges that are still in use.</summary>
internal sealed class Renumbering
{
    private const int Dropped = -1;

    private readonly int[] _newNumbers;

    /// <param name="kept">The old numbers that stay. The new number of each is its position.</param>
    /// <param name="limit">All old numbers are below this.</param>
    public Renumbering(int[] kept, int limit)
    {
        Kept = kept;
        _newNumbers = new int[limit];
        Array.Fill(_newNumbers, Dropped);
        for (int position = 0; position < kept.Length; position++)
        {
            _newNumbers[kept[position]] = position;
        }
    }

    public int[] Kept { get; }

    /// <summary>Whether some old number is not kept.</summary>
    public bool ClosesGaps => Kept.Length < _newNumbers.Length;

    public int this[int oldNumber] => _newNumbers[oldNumber];

    /// <summary>The new numbers of those among some vertices that stay.</summary>
    public int[] Apply(IEnumerable<int> oldNumbers) =>
        [.. oldNumbers.Select(oldNumber => this[oldNumber]).Where(number => number != Dropped)];
}
