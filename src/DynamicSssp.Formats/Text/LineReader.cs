namespace DynamicSssp.Formats.Text;

/// <summary>The one place where files are read: it hands out numbered lines of UTF-8 without allocating for each.</summary>
internal sealed class LineReader(Stream input, string fileName) : IDisposable
{
    private Stream? _text;

    // The bytes from _start up to _end are read but not yet handed out.
    private byte[] _buffer = new byte[1 << 16];
    private int _start;
    private int _end;
    private bool _isAtEnd;

    public long LineNumber { get; private set; }

    /// <summary>Reads up to the next LF, CR or CRLF. The line is valid until the next call.</summary>
    public bool TryRead(out ReadOnlySpan<byte> line)
    {
        while (true)
        {
            ReadOnlySpan<byte> rest = _buffer.AsSpan(_start.._end);
            int length = rest.IndexOfAny((byte)'\n', (byte)'\r');

            // A CR at the very end of the buffer may be half of a CRLF.
            if (!_isAtEnd && (length < 0 || length == rest.Length - 1))
            {
                Fill();
                continue;
            }

            if (rest.IsEmpty)
            {
                line = default;
                return false;
            }

            line = length < 0 ? rest : rest[..length];
            _start += length < 0 ? rest.Length : length + (rest[length..].StartsWith("\r\n"u8) ? 2 : 1);
            LineNumber++;
            return true;
        }
    }

    public GraphFormatException Error(FormattableString cause) =>
        new(fileName, Math.Max(LineNumber, 1), FormattableString.Invariant(cause));

    public void Dispose() => _text?.Dispose();

    private void Fill()
    {
        _buffer.AsSpan(_start.._end).CopyTo(_buffer);
        (_start, _end) = (0, _end - _start);
        if (_end == _buffer.Length)
        {
            if (_end >= Limits.LineBytes)
            {
                throw new GraphFormatException(fileName, LineNumber + 1, $"the line is longer than the limit of {Limits.LineBytes >> 20} MiB");
            }

            Array.Resize(ref _buffer, 2 * _buffer.Length);
        }

        try
        {
            _text ??= Decoding.ToUtf8(input);
            _end += _text.ReadAtLeast(_buffer.AsSpan(_end), _buffer.Length - _end, throwOnEndOfStream: false);
            _isAtEnd = _end < _buffer.Length;
        }
        catch (InvalidDataException)
        {
            throw new GraphFormatException(fileName, LineNumber + 1, "the gzip data is cut off or damaged, on this line or a later one");
        }
    }
}
