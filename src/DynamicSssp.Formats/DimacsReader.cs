using System.Globalization;
using System.Text;
using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats;

/// <summary>Reads the .gr format of the 9th DIMACS Implementation Challenge: <c>p sp N M</c>, then M lines <c>a U V W</c>.</summary>
internal sealed class DimacsReader(LineReader reader, string fileName)
{
    // These grow with the lines read, so that a header alone allocates nothing.
    private readonly List<(int Source, int Target)> _ends = [];
    private readonly WeightColumn _weights = new(fileName);

    private VertexNames? _names;
    private int _promisedArcs;

    public GraphFile Read()
    {
        while (reader.TryRead(out ReadOnlySpan<byte> line))
        {
            var fields = new Fields(line, reader);
            if (fields.Peek() is -1 or 'c' or 'C' or '#')
            {
                continue;
            }

            ReadOnlySpan<byte> kind = fields.Next("its kind");
            switch (kind)
            {
                case [(byte)'a' or (byte)'A']:
                    ReadArc(ref fields);
                    break;
                case [(byte)'p' or (byte)'P']:
                    ReadProblem(ref fields);
                    break;
                default:
                    throw reader.Error($"a line of a DIMACS graph starts with c, p or a, not {Fields.Quote(kind)}");
            }

            fields.End();
        }

        if (_names is null)
        {
            throw reader.Error($"the file has no line 'p sp VERTICES ARCS', so it is not a DIMACS graph");
        }

        return _ends.Count == _promisedArcs
            ? new GraphFile(_names, _ends, _weights)
            : throw reader.Error($"the file ends after {_ends.Count} of the {_promisedArcs} arcs in its 'p' line; it may be cut off");
    }

    private void ReadProblem(ref Fields fields)
    {
        if (_names is not null)
        {
            throw reader.Error($"there is a second 'p' line");
        }

        ReadOnlySpan<byte> problem = fields.Next("the problem, 'sp'");
        if (!Ascii.EqualsIgnoreCase(problem, "sp"u8))
        {
            throw reader.Error($"the problem is {Fields.Quote(problem)}, but a shortest-path graph says 'p sp VERTICES ARCS'");
        }

        _names = new VertexNames(ReadCount(ref fields, "the number of vertices", Limits.Vertices));
        _promisedArcs = ReadCount(ref fields, "the number of arcs", Limits.Edges);
    }

    private int ReadCount(ref Fields fields, string what, int limit)
    {
        ReadOnlySpan<byte> field = fields.Next(what);
        return int.TryParse(field, NumberStyles.None, CultureInfo.InvariantCulture, out int count) && count <= limit
            ? count
            : throw reader.Error($"{what} is {Fields.Quote(field)}, not a whole number from 0 to the limit of {limit}");
    }

    private void ReadArc(ref Fields fields)
    {
        if (_names is null)
        {
            throw reader.Error($"an arc comes before the line 'p sp VERTICES ARCS'");
        }

        if (_ends.Count == _promisedArcs)
        {
            throw reader.Error($"there are more arcs than the {_promisedArcs} in the 'p' line");
        }

        _ends.Add((_names.Read(ref fields, "the source", reader), _names.Read(ref fields, "the target", reader)));
        _weights.Add(fields.Next("the weight"), reader);
    }
}
