namespace DynamicSssp.Components;

/// <summary>Numbered lists of numbered items, of which each is on one list at most.</summary>
internal sealed class LinkedLists(int listCount, int itemCount)
{
    public const int None = -1;

    private readonly int[] _firsts = [.. Enumerable.Repeat(None, listCount)];
    private readonly (int List, int Previous, int Next)[] _items =
        [.. Enumerable.Repeat((None, None, None), itemCount)];

    public int First(int list) => _firsts[list];

    public int Next(int item) => _items[item].Next;

    public int ListOf(int item) => _items[item].List;

    /// <summary>
    /// Takes an item off its list, if it is on one, and puts it on another, unless that is <see cref="None"/>.
    /// </summary>
    public void Move(int item, int list)
    {
        (int old, int previous, int next) = _items[item];
        if (old != None)
        {
            if (previous == None)
            {
                _firsts[old] = next;
            }
            else
            {
                _items[previous].Next = next;
            }

            if (next != None)
            {
                _items[next].Previous = previous;
            }
        }

        _items[item] = (list, None, list == None ? None : _firsts[list]);
        if (list != None)
        {
            if (_firsts[list] != None)
            {
                _items[_firsts[list]].Previous = item;
            }

            _firsts[list] = item;
        }
    }
}
