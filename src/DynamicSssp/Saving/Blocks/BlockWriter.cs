using System.Buffers;
using System.Buffers.Binary;
using System.Text;
using System.Text.Unicode;

namespace DynamicSssp.Saving.Blocks;

/// <summary>Writes numbers and text into an envelope. Nothing is whole before <see cref="Finish"/>.</summary>
internal sealed class BlockWriter
{
    private readonly Stream _stream;
    private readonly Checksum _checksum = new();
    private readonly byte[] _block = new byte[Envelope.MaxBlockLength];
    private int _length;

    public BlockWriter(Stream stream, Envelope envelope)
    {
        _stream = stream;
        Emit(envelope.Signature);
        Emit(envelope.Version, isSummed: true);
        Emit(_checksum.Value, isSummed: false);
    }

    public void WriteByte(byte value)
    {
        if (_length == _block.Length)
        {
            EndBlock();
        }

        _block[_length++] = value;
    }

    public void WriteBytes(ReadOnlySpan<byte> bytes)
    {
        foreach (byte value in bytes)
        {
            WriteByte(value);
        }
    }

    /// <summary>Seven bits to a byte, the lowest first.</summary>
    public void WriteUnsigned(ulong value)
    {
        for (; value >= 0x80; value >>= 7)
        {
            WriteByte((byte)(value | 0x80));
        }

        WriteByte((byte)value);
    }

    public void WriteSigned(long value) => WriteUnsigned((ulong)((value << 1) ^ (value >> 63)));

    public void WriteCount(int count) => WriteUnsigned((ulong)count);

    /// <summary>The lowest bytes of a number, the lowest first.</summary>
    public void WriteFixed(ulong bits, int byteCount)
    {
        for (int i = 0; i < byteCount; i++)
        {
            WriteByte((byte)(bits >> (8 * i)));
        }
    }

    public void WriteText(string? text)
    {
        if (text is null)
        {
            WriteUnsigned(0);
            return;
        }

        byte[] utf8 = ArrayPool<byte>.Shared.Rent(Encoding.UTF8.GetByteCount(text));
        if (Utf8.FromUtf16(text, utf8, out _, out int length, replaceInvalidSequences: false) == OperationStatus.Done)
        {
            WriteUnsigned((2UL * (ulong)length) + 1);
            WriteBytes(utf8.AsSpan(0, length));
        }
        else
        {
            // UTF-8 cannot hold half of a surrogate pair.
            WriteUnsigned(2UL * (ulong)text.Length);
            foreach (char unit in text)
            {
                WriteFixed(unit, sizeof(char));
            }
        }

        ArrayPool<byte>.Shared.Return(utf8);
    }

    public void Finish()
    {
        if (_length > 0)
        {
            EndBlock();
        }

        // An empty block marks the end.
        EndBlock();
        _stream.Flush();
    }

    private void EndBlock()
    {
        Emit((uint)_length, isSummed: true);
        Emit(_block.AsSpan(0, _length));
        Emit(_checksum.Value, isSummed: false);
        _length = 0;
    }

    private void Emit(ReadOnlySpan<byte> bytes)
    {
        _checksum.Add(bytes);
        _stream.Write(bytes);
    }

    /// <remarks>A checksum is not summed, as that would erase all that came before it.</remarks>
    private void Emit(uint value, bool isSummed)
    {
        Span<byte> bytes = stackalloc byte[sizeof(uint)];
        BinaryPrimitives.WriteUInt32LittleEndian(bytes, value);
        _checksum.Add(isSummed ? bytes : []);
        _stream.Write(bytes);
    }
}
