using System.Text;

namespace DynamicSssp.Formats.Text;

/// <summary>Splits a line at spaces, tabs and no-break spaces. A field in double quotes may hold them.</summary>
internal ref struct Fields(ReadOnlySpan<byte> line, LineReader reader)
{
    private ReadOnlySpan<byte> _rest = line;

    /// <summary>The first byte of the next field, or −1 at the end of the line.</summary>
    public int Peek()
    {
        for (int width = SpaceWidth(_rest); width > 0; width = SpaceWidth(_rest))
        {
            _rest = _rest[width..];
        }

        return _rest.IsEmpty ? -1 : _rest[0];
    }

    /// <summary>Takes the next field, which must be there. A # in its place starts a comment.</summary>
    public ReadOnlySpan<byte> Next(string what)
    {
        int first = Peek();
        if (first is -1 or '#')
        {
            throw reader.Error($"the line ends before {what}");
        }

        // .NET parses "15\0\0" as 15, which would hide a file whose end was never written.
        ReadOnlySpan<byte> field = first == '"' ? NextQuoted() : NextBare();
        return field is [.., 0] ? throw reader.Error($"{what} ends in a NUL byte, so the file is damaged or not text") : field;
    }

    /// <summary>Only a # comment may follow.</summary>
    public void End()
    {
        if (Peek() is not (-1 or '#'))
        {
            throw reader.Error($"{Quote(_rest)} is left over at the end of the line");
        }
    }

    /// <summary>A field as messages show it: short, and with no character that a terminal would act on.</summary>
    public static string Quote(ReadOnlySpan<byte> field)
    {
        const int Longest = 40;
        string text = Encoding.UTF8.GetString(field[..Math.Min(field.Length, Longest)]);
        return $"'{string.Concat(text.Select(c => char.IsControl(c) ? '?' : c))}{(field.Length > Longest ? "..." : "")}'";
    }

    private static int SpaceWidth(ReadOnlySpan<byte> text) => text switch
    {
        [(byte)' ' or (byte)'\t', ..] => 1,
        [0xC2, 0xA0, ..] => 2,
        _ => 0,
    };

    private ReadOnlySpan<byte> NextBare()
    {
        int length = 1;
        while (length < _rest.Length && SpaceWidth(_rest[length..]) == 0)
        {
            length++;
        }

        ReadOnlySpan<byte> field = _rest[..length];
        _rest = _rest[length..];
        return field;
    }

    private ReadOnlySpan<byte> NextQuoted()
    {
        int length = _rest[1..].IndexOf((byte)'"');
        if (length < 0)
        {
            throw reader.Error($"the quote in {Quote(_rest)} is never closed");
        }

        ReadOnlySpan<byte> field = _rest.Slice(1, length);
        _rest = _rest[(length + 2)..];
        return _rest.IsEmpty || SpaceWidth(_rest) > 0 ? field : throw reader.Error($"{Quote(_rest)} follows after the quote without a space");
    }
}
