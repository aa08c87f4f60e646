using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Collections;

namespace DynamicSssp.Trips;

/// <summary>Lists trips under blocks of neighbouring numbers. It may list more than belong there.</summary>
/// <remarks>Nothing is taken out. Once most entries are out of date, the owner clears it and adds all again.</remarks>
internal sealed class BlockIndex<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>A block is as large as one of the balls in which a network numbers its vertices.</summary>
    private const int BlockBits = 6;

    private List<Trip<TWeight>>?[] _lists = [];
    private long _entryCount;

    public ReadOnlySpan<Trip<TWeight>> this[int block] =>
        block < _lists.Length ? CollectionsMarshal.AsSpan(_lists[block]) : [];

    public static int BlockOf(int number) => number >> BlockBits;

    /// <summary>Whether it has more than twice the entries that it needs, and enough to pay for a new start.</summary>
    public bool IsWasteful(long neededCount) => _entryCount > (2 * neededCount) + _lists.Length + 64;

    public void Add(int block, Trip<TWeight> trip)
    {
        Arrays.Reserve(ref _lists, block + 1L);
        (_lists[block] ??= []).Add(trip);
        _entryCount++;
    }

    public void Clear() => (_lists, _entryCount) = ([], 0);
}
