using System.Text;
using DynamicSssp.Formats.Storage;
using DynamicSssp.Formats.Tables.Headers;
using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats.Tables.RowReading;

/// <summary>Which way a row leads.</summary>
internal enum Direction
{
    Forward,
    Backward,
    Both,
}

/// <summary>Reads a column of directions. A row whose value is not understood leads forward, with a warning.</summary>
internal sealed class Directions(string heading, LineReader reader)
{
    private const int MostRemembered = 100;

    private readonly DirectionKind? _kind = ColumnNames.DirectionKindOf(heading);
    private readonly List<(byte[] Value, Direction Direction)> _known = [];
    private (string Value, long Line)? _firstDoubt;

    public Direction Read(ReadOnlySpan<byte> value)
    {
        foreach ((byte[] known, Direction direction) in _known)
        {
            if (value.SequenceEqual(known))
            {
                return direction;
            }
        }

        if (_known.Count == MostRemembered)
        {
            _known.Clear();
        }

        Direction? parsed = Parse(Encoding.UTF8.GetString(value));
        if (parsed is null)
        {
            _firstDoubt ??= (value.IsEmpty ? "empty" : Fields.Quote(value), reader.LineNumber);
        }

        _known.Add((value.ToArray(), parsed ?? Direction.Forward));
        return _known[^1].Direction;
    }

    /// <summary>Call this after the last row.</summary>
    public void End(StoredEdges edges)
    {
        if (_firstDoubt is var (value, line) && (_kind != DirectionKind.Type || edges.TwoWayCount > 0))
        {
            const string Effect = "such rows lead only from source to target";
            reader.Warn($"{Fields.Quote(heading)} is {value}, which is no known direction; {Effect}", line);
        }

        if (_kind == DirectionKind.IsOneWay)
        {
            KeepListedDirectionsApart(edges);
        }
    }

    /// <summary>
    /// In tables from OSMnx, "oneway" describes the street, and each direction has a row of its own. Elsewhere two
    /// opposite two-way rows are two streets, which is rare.
    /// </summary>
    private void KeepListedDirectionsApart(StoredEdges edges)
    {
        int[] twoWay = [.. Enumerable.Range(0, edges.Count).Where(edges.IsTwoWay)];
        HashSet<(int, int)> pairs = [.. twoWay.Select(i => edges.Ends[i])];
        int[] opposed = Array.FindAll(twoWay, i => pairs.Contains((edges.Ends[i].Target, edges.Ends[i].Source)));
        if (2 * opposed.Length <= twoWay.Length)
        {
            return;
        }

        Array.ForEach(opposed, edges.MakeOneWay);
        HashSet<(int, int, long)> weighted =
            [.. opposed.Select(i => (edges.Ends[i].Source, edges.Ends[i].Target, edges.Weights[i]))];
        if (!opposed.All(i => weighted.Contains((edges.Ends[i].Target, edges.Ends[i].Source, edges.Weights[i]))))
        {
            string effect = $"each is read as one direction, in spite of {Fields.Quote(heading)}";
            reader.Warn($"two-way rows have opposite rows with other weights; {effect}", line: null);
        }
    }

    private Direction? Parse(string value)
    {
        // In OpenStreetMap extracts, a capital F or T says "from" or "to" rather than false or true.
        if (_kind == DirectionKind.IsOneWay && value is "F" or "T")
        {
            return null;
        }

        bool? answer = value.ToLowerInvariant() switch
        {
            "yes" or "y" or "true" or "t" or "1" or "1.0" => true,
            "no" or "n" or "false" or "f" or "0" or "0.0" => false,
            _ => null,
        };
        return (_kind, ColumnNames.Plain(value), answer) switch
        {
            (DirectionKind.IsOneWay, _, _) when value is "-1" or "-1.0" or "reverse" => Direction.Backward,
            (_, "directed", _) => Direction.Forward,
            (_, "undirected", _) => Direction.Both,
            (DirectionKind.Type, _, _) => null,
            (_, "oneway" or "forward", _) => Direction.Forward,
            (_, "twoway" or "both" or "bidirectional", _) => Direction.Both,
            (DirectionKind.Words, _, _) or (_, _, null) => null,
            (DirectionKind.IsTwoWay, _, bool isTwoWay) => isTwoWay ? Direction.Both : Direction.Forward,
            (_, _, bool isOneWay) => isOneWay ? Direction.Forward : Direction.Both,
        };
    }
}
