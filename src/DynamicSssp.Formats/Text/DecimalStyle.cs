using System.Globalization;

namespace DynamicSssp.Formats.Text;

/// <summary>
/// Parses the numbers of one column, and makes sure that they agree on what a point and a comma mean.
/// </summary>
/// <param name="reader">The file.</param>
/// <param name="usual">The decimal separator that such files have, which a number like 1,234 is taken to use.</param>
internal sealed class DecimalStyle(LineReader reader, char usual)
{
    private const string Advice = "give the decimal separator";

    private (byte Mark, long Line)? _first;
    private (string Text, long Line)? _doubtful;
    private bool _isCertain;

    public double Parse(ReadOnlySpan<byte> field)
    {
        const int Longest = 400;
        Span<byte> plain = stackalloc byte[Math.Min(field.Length, Longest)];

        // With both marks, the last one starts the decimals.
        int at = field.LastIndexOfAny((byte)'.', (byte)',');
        byte separator = (byte?)reader.Options.DecimalSeparator ?? (at < 0 ? (byte)'.' : field[at]);
        int length = field.Length > Longest ? 0 : Ungroup(field, separator, plain);
        if (double.TryParse(plain[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out double value))
        {
            if (at >= 0 && reader.Options.DecimalSeparator is null)
            {
                Observe(field, at);
            }

            return value;
        }

        bool isGrouped = reader.Options.DecimalSeparator is null && field.Count((byte)',') + field.Count((byte)'.') > 1;
        string advice = isGrouped ? "; if it groups thousands, give the decimal separator" : "";
        throw reader.Error($"the weight {Fields.Quote(field)} is not a number{advice}");
    }

    /// <summary>Call this after the last number.</summary>
    public void ThrowIfAmbiguous()
    {
        if (!_isCertain && _doubtful is var (text, line))
        {
            throw reader.Error(
                $"the weight {text} is ambiguous, as its mark may start decimals or group thousands; {Advice}",
                line);
        }
    }

    // A group has three digits, so that a wrong option cannot turn 1.5 into 15.
    private static int Ungroup(ReadOnlySpan<byte> field, byte separator, Span<byte> plain)
    {
        int length = 0;
        for (int i = 0; i < field.Length; i++)
        {
            if (field[i] is not ((byte)'.' or (byte)',') || field[i] == separator)
            {
                plain[length++] = field[i] == separator ? (byte)'.' : field[i];
            }
            else if (i == 0 || field[0] == '0' || field[..i].Contains(separator) || CountDigits(field[(i + 1)..]) != 3)
            {
                return 0;
            }
        }

        return length;
    }

    private static int CountDigits(ReadOnlySpan<byte> text)
    {
        int end = text.IndexOfAnyExceptInRange((byte)'0', (byte)'9');
        return end >= 0 ? end : text.Length;
    }

    private void Observe(ReadOnlySpan<byte> field, int at)
    {
        _first ??= (field[at], reader.LineNumber);
        if (_first.Value.Mark != field[at])
        {
            long line = _first.Value.Line;
            throw reader.Error(
                $"the weight {Fields.Quote(field)} has another mark than the one on line {line}; {Advice}");
        }

        bool mayGroup = at is >= 1 and <= 3
            && field[0] != '0'
            && field.Length == at + 4
            && CountDigits(field[(at + 1)..]) == 3;
        _isCertain |= !mayGroup || field[at] == usual;
        _doubtful ??= _isCertain ? null : (Fields.Quote(field), reader.LineNumber);
    }
}
