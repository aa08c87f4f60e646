using System.Text;
using DynamicSssp.Formats.Text;
using nietras.SeparatedValues;

namespace DynamicSssp.Formats.Tables.RowReading;

/// <summary>
/// Rows as in RFC 4180, with any separator. Sep splits them; it is lenient about quotes, so they are checked here.
/// </summary>
internal sealed class CsvRows : Rows
{
    private readonly LineReader _reader;
    private readonly char _separator;
    private readonly Lines _lines;
    private SepReader? _csv;

    public CsvRows(LineReader reader, char separator, Action<ReadOnlySpan<byte>>? onComment)
    {
        _reader = reader;
        _separator = separator;
        _lines = new Lines(reader, separator, onComment);
    }

    public override void Dispose()
    {
        _csv?.Dispose();
        _lines.Dispose();
        base.Dispose();
    }

    protected override bool TryFill()
    {
        try
        {
            _csv ??= new SepReaderOptions(new Sep(_separator)) { HasHeader = false, DisableColCountCheck = true }
                .From(_lines);
            if (!_csv.MoveNext())
            {
                return false;
            }
        }
        catch (NotSupportedException)
        {
            throw _reader.Error(
                $"a row is longer than the limit of {Limits.LineBytes >> 20} MiB; a quote may never be closed",
                _lines.RowStarts.Peek());
        }

        SepReader.Row row = _csv.Current;
        _reader.LineNumber = _lines.RowStarts.Dequeue();
        for (int i = 0; i < row.ColCount; i++)
        {
            ReadOnlySpan<char> field = Spreadsheet.Restore(Unquote(row[i].Span.Trim()));
            Encoding.UTF8.GetBytes(field, AddField(Encoding.UTF8.GetByteCount(field)));
        }

        return true;
    }

    private ReadOnlySpan<char> Unquote(ReadOnlySpan<char> field)
    {
        if (!field.Contains('"'))
        {
            return field;
        }

        if (field is ['"', .., '"'] && field[1..^1].Count('"') == 2 * field[1..^1].Count("\"\""))
        {
            return field[1..^1].ToString().Replace("\"\"", "\"", StringComparison.Ordinal).AsSpan().Trim();
        }

        // Paired quotes inside a bare field are text. A lone one would have swallowed the separators after it.
        if (field[0] != '"' && field.Count('"') % 2 == 0 && !field.ContainsAny(_separator, '\n'))
        {
            return field;
        }

        const string Advice = "quote the whole field, and double the quotes in it";
        throw _reader.Error($"a quote in {Fields.Quote(field.ToString())} is never closed or out of place; {Advice}");
    }

    /// <summary>The decoded lines as a text again, each ending in LF, and with the comments emptied.</summary>
    private sealed class Lines(LineReader reader, char separator, Action<ReadOnlySpan<byte>>? onComment) : TextReader
    {
        private char[] _line = new char[256];
        private Range _unread;
        private long _lineNumber = reader.LineNumber;
        private bool _isInQuotes;

        /// <summary>The line on which each row starts, for those that have been handed out and not yet split.</summary>
        public Queue<long> RowStarts { get; } = [];

        public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

        public override int Read(Span<char> buffer)
        {
            int total = 0;
            while (total < buffer.Length && (!_line.AsSpan(_unread).IsEmpty || TryNextLine()))
            {
                ReadOnlySpan<char> unread = _line.AsSpan(_unread);
                int count = Math.Min(unread.Length, buffer.Length - total);
                unread[..count].CopyTo(buffer[total..]);
                _unread = (_unread.Start.Value + count).._unread.End;
                total += count;
            }

            return total;
        }

        private bool TryNextLine()
        {
            reader.LineNumber = _lineNumber;
            if (!reader.TryRead(out ReadOnlySpan<byte> line))
            {
                return false;
            }

            _lineNumber = reader.LineNumber;
            if (!_isInQuotes)
            {
                RowStarts.Enqueue(_lineNumber);
            }

            if (line.Length >= _line.Length)
            {
                _line = new char[2 * line.Length];
            }

            int length = Encoding.UTF8.GetChars(line, _line);
            if (!_isInQuotes && Preview.IsComment(_line.AsSpan(0, length).TrimStart(), separator))
            {
                onComment?.Invoke(line);
                length = 0;
            }

            _isInQuotes ^= _line.AsSpan(0, length).Count('"') % 2 != 0;
            _line[length] = '\n';
            _unread = ..(length + 1);
            return true;
        }
    }
}
