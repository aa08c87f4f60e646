using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Unicode;
using static System.FormattableString;

namespace DynamicSssp.Saving.Blocks;

/// <summary>Reads what a <see cref="BlockWriter"/> wrote, and no byte of the stream beyond that.</summary>
/// <remarks>It allocates only for bytes that have arrived. Its callers must treat a count in the same way.</remarks>
internal sealed class BlockReader
{
    /// <summary>The longest string that .NET can hold.</summary>
    private const ulong MaxTextLength = 1_073_741_791;

    private readonly Stream _stream;
    private readonly string _noun;
    private readonly Checksum _checksum = new();
    private readonly byte[] _block = new byte[Envelope.MaxBlockLength];
    private int _position;
    private int _length;

    public BlockReader(Stream stream, Envelope envelope)
    {
        (_stream, _noun) = (stream, envelope.Noun);
        Span<byte> signature = _block.AsSpan(0, envelope.Signature.Length);
        signature = signature[..stream.ReadAtLeast(signature, signature.Length, throwOnEndOfStream: false)];
        if (signature.IsEmpty || !envelope.Signature.AsSpan().StartsWith(signature))
        {
            throw new InvalidDataException($"This is no {_noun}{(signature.IsEmpty ? ": it is empty" : "")}.");
        }

        _checksum.Add(signature);
        uint version = TakeWord(isSummed: true);
        VerifyChecksum();
        if (version > envelope.Version)
        {
            throw new InvalidDataException(
                Invariant($"The {_noun} has format version {version}, which is newer than version {envelope.Version}, ")
                + "the last that this library reads. Upgrade the library.");
        }

        if (version < envelope.Version)
        {
            throw Damaged(Invariant($"there has never been one of format version {version}"));
        }
    }

    public InvalidDataException Damaged(string cause, Exception? inner = null) =>
        new($"The {_noun} is damaged: {cause}.", inner);

    public byte ReadByte() => _position < _length || TryReadBlock()
        ? _block[_position++]
        : throw Damaged("it has less content than its counts say");

    public ulong ReadUnsigned(ulong max = ulong.MaxValue)
    {
        ulong value = 0;
        for (int shift = 0; ; shift += 7)
        {
            byte next = ReadByte();
            value |= (ulong)(next & 0x7F) << shift;
            if (value > max || (shift == 63 && next > 1))
            {
                throw OutOfRange();
            }

            if (next < 0x80)
            {
                return value;
            }
        }
    }

    public long ReadSigned(long min = long.MinValue, long max = long.MaxValue)
    {
        ulong bits = ReadUnsigned();
        long value = (long)(bits >> 1) ^ -(long)(bits & 1);
        return value >= min && value <= max ? value : throw OutOfRange();
    }

    public int ReadCount() => (int)ReadUnsigned(int.MaxValue);

    /// <summary>Reads a position in a list of some length.</summary>
    public int ReadIndex(int count) => count > 0 ? (int)ReadUnsigned((ulong)count - 1) : throw OutOfRange();

    public ulong ReadFixed(int byteCount)
    {
        ulong bits = 0;
        for (int i = 0; i < byteCount; i++)
        {
            bits |= (ulong)ReadByte() << (8 * i);
        }

        return bits;
    }

    /// <returns>The bytes, until the next call.</returns>
    public ReadOnlySpan<byte> ReadBytes(int count)
    {
        if (count <= _length - _position)
        {
            _position += count;
            return _block.AsSpan(_position - count, count);
        }

        List<byte> bytes = [];
        while (bytes.Count < count)
        {
            bytes.Add(ReadByte());
        }

        return CollectionsMarshal.AsSpan(bytes);
    }

    public string? ReadText()
    {
        (ulong length, ulong isUtf8) = Math.DivRem(ReadUnsigned(2 * MaxTextLength), 2);
        if (isUtf8 == 1)
        {
            ReadOnlySpan<byte> utf8 = ReadBytes((int)length);
            return Utf8.IsValid(utf8) ? Encoding.UTF8.GetString(utf8) : throw Damaged("some text is not UTF-8");
        }

        var text = new StringBuilder();
        while (text.Length < (int)length)
        {
            text.Append((char)ReadFixed(sizeof(char)));
        }

        return length == 0 ? null : text.ToString();
    }

    /// <summary>Reads the mark of the end, which must come next.</summary>
    public void Finish()
    {
        if (_position < _length || TryReadBlock())
        {
            throw Damaged("it has more content than its counts say");
        }
    }

    private InvalidDataException OutOfRange() => Damaged("a number is out of its range");

    private bool TryReadBlock()
    {
        uint length = TakeWord(isSummed: true);
        if (length > Envelope.MaxBlockLength)
        {
            throw Damaged("a block is too long");
        }

        (_position, _length) = (0, (int)length);
        Take(_block.AsSpan(0, _length), isSummed: true);
        VerifyChecksum();
        return length > 0;
    }

    private void VerifyChecksum()
    {
        if (TakeWord(isSummed: false) != _checksum.Value)
        {
            throw Damaged("a checksum does not match");
        }
    }

    private uint TakeWord(bool isSummed)
    {
        Span<byte> bytes = stackalloc byte[sizeof(uint)];
        Take(bytes, isSummed);
        return BinaryPrimitives.ReadUInt32LittleEndian(bytes);
    }

    private void Take(Span<byte> bytes, bool isSummed)
    {
        if (_stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) < bytes.Length)
        {
            throw Damaged("it is cut short");
        }

        _checksum.Add(isSummed ? bytes : []);
    }
}
