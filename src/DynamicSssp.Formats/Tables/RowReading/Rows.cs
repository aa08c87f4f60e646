using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats.Tables.RowReading;

/// <summary>
/// The rows of a table, without empty ones and comments. Fields come unquoted, and hold until the next row.
/// </summary>
internal abstract class Rows : IDisposable
{
    private readonly List<Range> _fields = [];
    private byte[] _bytes = new byte[256];
    private int _used;

    public int Count => _fields.Count;

    /// <summary>A field; empty if the row is too short.</summary>
    public ReadOnlySpan<byte> this[int index] => (uint)index < (uint)Count ? _bytes.AsSpan(_fields[index]) : [];

    /// <summary>Skips so many lines, and splits the rest at a separator, or without one at spaces.</summary>
    /// <remarks>The callback gets each line that is a comment, while the reader's line number is at it.</remarks>
    public static Rows Of(
        LineReader reader, char? separator, int skippedLines, Action<ReadOnlySpan<byte>>? onComment = null)
    {
        while (reader.LineNumber < skippedLines && reader.TryRead(out _))
        {
        }

        return separator is char given ? new CsvRows(reader, given, onComment) : new SpacedRows(reader, onComment);
    }

    /// <summary>Moves to the next row, and sets the reader's line number to where that starts.</summary>
    public bool MoveNext()
    {
        do
        {
            _fields.Clear();
            _used = 0;
            if (!TryFill())
            {
                return false;
            }
        }
        while (_used == 0);

        return true;
    }

    public virtual void Dispose()
    {
    }

    protected abstract bool TryFill();

    /// <summary>Adds a field of so many bytes, for the caller to write.</summary>
    protected Span<byte> AddField(int length)
    {
        if (_used + length > _bytes.Length)
        {
            Array.Resize(ref _bytes, 2 * (_used + length));
        }

        _fields.Add(_used..(_used + length));
        _used += length;
        return _bytes.AsSpan(_fields[^1]);
    }

    private sealed class SpacedRows(LineReader reader, Action<ReadOnlySpan<byte>>? onComment) : Rows
    {
        protected override bool TryFill()
        {
            if (!reader.TryRead(out ReadOnlySpan<byte> line))
            {
                return false;
            }

            var fields = new Fields(line, reader);
            if (fields.Peek() is '#' or '%')
            {
                onComment?.Invoke(line);
            }

            while (!fields.IsAtEnd && fields.Peek() != '%')
            {
                ReadOnlySpan<byte> field = fields.Next("a field");
                field.CopyTo(AddField(field.Length));
            }

            return true;
        }
    }
}
