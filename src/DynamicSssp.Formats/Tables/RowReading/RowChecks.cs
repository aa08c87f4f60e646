using System.Text;
using DynamicSssp.Formats.Storage;
using DynamicSssp.Formats.Tables.Headers;
using DynamicSssp.Formats.Tables.Layouts;
using DynamicSssp.Formats.Tables.Roles;
using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats.Tables.RowReading;

/// <summary>Watches the rows of a table for signs that its layout or columns were misjudged.</summary>
internal sealed class RowChecks(Layout layout, Columns columns, Comments comments, LineReader reader)
{
    private const string QuoteAdvice = "quote a name or number that holds a separator";

    private readonly Header _header = layout.Header;

    // An edge list without a header may have extra fields on some lines, such as a time.
    // In any other table, an extra field means that a name or number holds a separator.
    private readonly bool _mayBeLonger = layout.Separator is null
        && !layout.Header.HasNames
        && (columns.Weight >= 0 || reader.Options.IgnoreWeights);

    // Whether unused fields need a warning: no header, option or format explains them, and none has been given yet.
    private bool _watchesFields = !layout.Header.HasNames && reader.Options.WeightColumn is null && !comments.IsKonect;
    private bool _watchesComments = true;
    private bool _watchesTotals = layout.Header.ValuesOf(0).Take(1).Any(Preview.IsNumber);

    /// <summary>The line of the first row.</summary>
    public long FirstLine { get; private set; }

    public void CheckRow(Rows row)
    {
        FirstLine = FirstLine == 0 ? reader.LineNumber : FirstLine;
        for (int i = _header.Width; i < row.Count && !_mayBeLonger; i++)
        {
            if (!row[i].IsEmpty)
            {
                throw reader.Error($"the row has {row.Count} fields, but the first has {_header.Width}; {QuoteAdvice}");
            }
        }

        if (comments.MayRemoveEdges && row[2].SequenceEqual("-1"u8))
        {
            throw reader.Error($"this line of a dynamic KONECT graph removes an edge; put removals in an update file");
        }

        if (_watchesTotals && Ascii.EqualsIgnoreCase(row[0], "total"u8))
        {
            _watchesTotals = false;
            reader.Warn($"this line is read as an edge; remove it if it only sums up the columns", reader.LineNumber);
        }

        if (_watchesFields && FindDoubtOfFields(row) is { } doubt)
        {
            _watchesFields = false;
            reader.Warn($"{doubt}", reader.LineNumber);
        }
    }

    public void CheckComment(ReadOnlySpan<byte> line)
    {
        if (_watchesComments && FindDoubtOfComment(Encoding.UTF8.GetString(line).Trim()) is { } doubt)
        {
            _watchesComments = false;
            reader.Warn($"{doubt}", reader.LineNumber);
        }
    }

    /// <summary>Call this after the last row.</summary>
    public void End(StoredEdges edges, VertexNames names)
    {
        if (_header.HasNames)
        {
            WarnIfHeaderCouldBeEdge(names);
        }
        else if (layout.Counts is null && CouldBeHeader(edges))
        {
            string use = _header.Sample[0] is ["0", "1", ..] ? "numbers" : "names";
            reader.Warn($"this line is read as an edge; remove it if it only {use} the columns", FirstLine);
        }

        if (columns.IsWeightGuessed && FindKindOfTime(edges) is { } times)
        {
            const string Advice = "read the file as unweighted to count hops";
            reader.Warn(
                $"{_header.Describe(columns.Weight)} looks like {times}, but is used as the weight; {Advice}",
                _header.Line + 1);
        }
    }

    private string? FindKindOfTime(StoredEdges edges)
    {
        // Seconds, milliseconds, microseconds or nanoseconds since 1970, from 1979 to 2103.
        static bool IsTimestamp(double weight) => weight
            is (>= 3e8 and < 4.2e9) or (>= 3e11 and < 4.2e12) or (>= 3e14 and < 4.2e15) or (>= 3e17 and < 4.2e18);

        IEnumerable<double> weights = Enumerable.Range(0, edges.Count).Select(edges.Weights.Get<double>);
        if (edges.Count > 0 && weights.All(IsTimestamp))
        {
            return "timestamps";
        }

        bool mayBeYears = edges.Count > 1 && !_header.HasNames && edges.Weights.AreIntegers;
        return mayBeYears && weights.All(weight => weight is >= 1900 and <= 2100) ? "years" : null;
    }

    private static bool IsNumber(ReadOnlySpan<byte> field) =>
        !field.ContainsAnyExceptInRange((byte)'+', (byte)'9') || Preview.IsNumber(Encoding.UTF8.GetString(field));

    private string? FindDoubtOfFields(Rows row)
    {
        bool isSpaced = layout.Separator is null;
        bool hasFourth = !row[3].IsEmpty;
        if (hasFourth && isSpaced && columns.Weight == 2 && !IsNumber(row[2]))
        {
            throw reader.Error($"{Fields.Quote(row[2])} stands in place of the weight; quote a name that has spaces");
        }

        if (columns.Source > 1 || columns.Target > 1)
        {
            return null;
        }

        if (hasFourth)
        {
            return CountsUp()
                ? "column 1 counts up like row numbers, but is taken as the source, and the fields after the third "
                    + "are not used, unless you give the columns"
                : $"the fields after the third are not used; {QuoteAdvice}, and check that this is no adjacency list";
        }

        if (!isSpaced || !reader.Options.IgnoreWeights)
        {
            return null;
        }

        if (!IsNumber(row[2]))
        {
            return $"{Fields.Quote(row[2])} is ignored as a weight, but is no number; quote a name that has spaces";
        }

        return row.Count == _header.Width
            ? null
            : "the rows differ in length, and only two fields of each are used; check that this is no adjacency list";
    }

    private string? FindDoubtOfComment(string text)
    {
        string[] fields = Preview.Split(text[1..], layout.Separator);
        if (fields.Length != _header.Width)
        {
            return null;
        }

        if (ColumnNames.Ends(fields) is { } ends)
        {
            int weight = ColumnNames.WeightsIn(fields).FirstOrDefault(columns.Weight);
            bool agrees = ends == (columns.Source, columns.Target) && (columns.Weight < 0 || weight == columns.Weight);
            return agrees || _header.HasNames || reader.Options.GivenColumns.Any()
                ? null
                : "this comment seems to name the columns in another order; remove its mark to make it the header";
        }

        // A name may start with # or % too. Between spaces, a mark that stands alone is no name.
        bool mayBeName = layout.Separator is not null || text is [_, not (' ' or '\t' or '#' or '%'), ..];
        bool hasWeight = columns.Weight < 0 || Preview.IsNumber(fields.ElementAtOrDefault(columns.Weight) ?? "");
        return mayBeName && hasWeight
            ? "this line is skipped as a comment, though it could be a row; quote a name that starts with # or %"
            : null;
    }

    private bool CountsUp()
    {
        int[] numbers = [.. _header.ValuesOf(0).Select(Counts.Parse)];
        return numbers is [0 or 1, _, ..] && numbers.SequenceEqual(Enumerable.Range(numbers[0], numbers.Length));
    }

    // A heading of text above weights cannot be an edge. Without one, only the names can tell.
    private void WarnIfHeaderCouldBeEdge(VertexNames names)
    {
        string[] headings = [_header.NameOf(columns.Source), _header.NameOf(columns.Target)];
        if (_header.Width == 2 && Array.Find(headings, heading => names.TryGetVertex(heading, out _)) is { } vertex)
        {
            const string Advice = "if it is an edge, put the header 'source' and 'target' above it";
            reader.Warn(
                $"this line is taken for the header, though {Fields.Quote(vertex)} is a vertex; {Advice}",
                _header.Line);
        }
    }

    /// <summary>Whether the first row has the words or numbers of a header, or words that no other row has.</summary>
    private bool CouldBeHeader(StoredEdges edges)
    {
        if (_header.Sample is not [string[] first, _, ..])
        {
            return false;
        }

        if (first is ["0", "1", "2", ..])
        {
            return layout.Separator is not null;
        }

        bool IsApart(int edge) => edges.Ends[edge] is { Source: > 1, Target: > 1 };
        return !first.Any(Preview.IsNumber)
            && (ColumnNames.Ends(first) is not null
                || (edges.Count > 3 && Enumerable.Range(1, edges.Count - 1).All(IsApart)));
    }
}
