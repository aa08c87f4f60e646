using DynamicSssp.Formats.Tables.Headers;
using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats.Tables.Roles;

/// <summary>The column of each role in one table, and what decided it.</summary>
/// <remarks>Columns count from 0, and −1 stands for one that the table lacks.</remarks>
internal sealed class Columns
{
    private readonly LineReader _reader;
    private readonly Dictionary<Role, (int Column, Evidence Evidence)> _choices = [];

    /// <summary>Applies rules in their order. The first that answers for a role settles it.</summary>
    public Columns(ColumnRule[] rules, Header header, LineReader reader)
    {
        Header = header;
        _reader = reader;
        foreach (ColumnRule rule in rules)
        {
            if (!_choices.ContainsKey(rule.Role) && rule.Find(this) is int column)
            {
                Choose(rule, column);
            }
        }
    }

    public Header Header { get; }

    public string[] Names => Header.Names;

    public GraphReadOptions Options => _reader.Options;

    // Each row reads these, so they are kept apart from the dictionary.
    public int Source { get; private set; } = -1;

    public int Target { get; private set; } = -1;

    public int Weight { get; private set; } = -1;

    public int Direction { get; private set; } = -1;

    public (int Forward, int Reverse)? Costs { get; private set; }

    public int EdgeId { get; private set; } = -1;

    /// <summary>Whether neither an option nor one of the usual names says that the column holds weights.</summary>
    public bool IsWeightGuessed => EvidenceFor(Role.Weight) > Evidence.UsualName;

    /// <summary>Whether a column is there for the directions alone, which "type" need not be.</summary>
    public bool HasDirections =>
        Direction >= 0 && ColumnNames.DirectionKindOf(Header.NameOf(Direction)) != DirectionKind.Type;

    /// <summary>The columns with a heading that have no role so far.</summary>
    public IEnumerable<int> Remaining => Enumerable.Range(0, Names.Length).Except(
        [Source, Target, Weight, Direction, Costs?.Forward ?? -1, Costs?.Reverse ?? -1, EdgeId, this[Role.Action]]);

    /// <summary>The columns with a heading that are not read, apart from those that number the rows.</summary>
    public IEnumerable<int> Unused => Remaining.Where(column => !IsCounter(column));

    public int this[Role role] => _choices.TryGetValue(role, out var choice) ? choice.Column : -1;

    /// <summary>Chooses the columns of a table of edges, and warns of what was guessed or is not used.</summary>
    public static Columns OfEdges(Header header, LineReader reader)
    {
        var columns = new Columns(ColumnRules.ForEdges, header, reader);
        (int source, int target, int weight) = (columns.Source, columns.Target, columns.Weight);
        if (source == target || weight == source || weight == target)
        {
            string column = header.Describe(source == target ? source : weight);
            throw reader.Error($"{column} cannot serve twice; give the source, target and weight columns", header.Line);
        }

        ColumnWarnings.WarnOfEdges(columns, reader);
        return columns;
    }

    /// <summary>What the rule that settled a role went by; null if none did.</summary>
    public Evidence? EvidenceFor(Role role) => _choices.TryGetValue(role, out var choice) ? choice.Evidence : null;

    /// <summary>The column that an option names; null if the option is not given.</summary>
    public int? Given(string? option) => Header.FindColumn(option, _reader);

    public bool IsCounter(int column) =>
        Header.Width >= 3 && column < Names.Length && ColumnNames.IsCounter(Names[column], column);

    public bool IsMeasure(int column) => ColumnNames.IsMeasure(Header.NameOf(column));

    public override string ToString()
    {
        string weight = Weight < 0 ? "no weights" : $"weight {Header.Describe(Weight)}";
        string description = $"source {Header.Describe(Source)}, target {Header.Describe(Target)}, {weight}";
        if (Costs is var (_, reverse))
        {
            return $"{description}, reverse cost {Header.Describe(reverse)}";
        }

        return HasDirections ? $"{description}, direction {Header.Describe(Direction)}" : description;
    }

    private void Choose(ColumnRule rule, int column)
    {
        _choices[rule.Role] = (column, rule.Evidence);
        (Source, Target, Weight, EdgeId) = (this[Role.Source], this[Role.Target], this[Role.Weight], this[Role.EdgeId]);
        Costs = this[Role.ReverseCost] < 0 ? null : (this[Role.ForwardCost], this[Role.ReverseCost]);

        // A pair of costs tells the directions itself.
        Direction = Costs is null ? this[Role.Direction] : -1;
    }
}
