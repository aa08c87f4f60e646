namespace DynamicSssp.Formats.Text;

/// <summary>A list that grows a chunk at a time, so that it neither copies what it holds nor keeps much room to spare.</summary>
internal sealed class Chunks<T>
{
    private const int Bits = 12;
    private const int Mask = (1 << Bits) - 1;

    private readonly List<T[]> _chunks = [];
    private T[] _last = [];

    public int Count { get; private set; }

    public T this[int index] => _chunks[index >> Bits][index & Mask];

    public void Add(T item)
    {
        if ((Count & Mask) == 0)
        {
            _chunks.Add(_last = new T[Mask + 1]);
        }

        _last[Count++ & Mask] = item;
    }
}
