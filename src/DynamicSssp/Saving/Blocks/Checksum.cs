using System.Buffers.Binary;
using System.Numerics;

namespace DynamicSssp.Saving.Blocks;

/// <summary>CRC-32C, of all the bytes that have been added so far.</summary>
internal sealed class Checksum
{
    private uint _state = uint.MaxValue;

    public uint Value => ~_state;

    public void Add(ReadOnlySpan<byte> bytes)
    {
        for (; bytes.Length >= sizeof(ulong); bytes = bytes[sizeof(ulong)..])
        {
            _state = BitOperations.Crc32C(_state, BinaryPrimitives.ReadUInt64LittleEndian(bytes));
        }

        foreach (byte last in bytes)
        {
            _state = BitOperations.Crc32C(_state, last);
        }
    }
}
