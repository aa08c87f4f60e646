using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats.Tables;

/// <summary>
/// The one place that decides which columns of a table make an edge: by the caller's options, or else by name, or else
/// by position and with a warning. Columns count from 0, and −1 stands for one that the table lacks.
/// </summary>
internal sealed class Columns
{
    private readonly Header _header;
    private readonly LineReader _reader;

    // The columns that count when going by position: all but those that number the rows.
    private readonly int[] _positions;

    public Columns(Header header, LineReader reader)
    {
        _header = header;
        _reader = reader;
        _positions = [.. Enumerable.Range(0, Math.Max(header.Width, 3)).Where(column => !IsCounter(column))];
        ChooseEnds();
        ChooseDirection();
        ChooseWeight();
        ChooseCosts();
        EdgeId = header.FindColumn(Options.EdgeIdColumn, reader) ?? ColumnNames.EdgeIdIn(NamesBesideEnds());
        if (Source == Target || Weight == Source || Weight == Target)
        {
            string column = header.Describe(Source == Target ? Source : Weight);
            throw reader.Error($"{column} cannot serve twice; give the source, target and weight columns", header.Line);
        }

        ColumnWarnings.Warn(this, header, reader);
    }

    public int Source { get; private set; } = -1;

    public int Target { get; private set; } = -1;

    public int Weight { get; private set; } = -1;

    /// <summary>A column such as "oneway", which says for each row which way it leads.</summary>
    public int Direction { get; private set; } = -1;

    /// <summary>A cost for each direction, as in pgRouting. Where one is negative, there is no edge.</summary>
    public (int Forward, int Reverse)? Costs { get; private set; }

    public int EdgeId { get; } = -1;

    /// <summary>Whether neither an option nor one of the usual names says that the column holds weights.</summary>
    public bool IsWeightGuessed { get; private set; }

    /// <summary>Whether a column is there for the directions alone, which "type" need not be.</summary>
    public bool HasDirections => Direction >= 0 && Directions.KindOf(_header.NameOf(Direction)) != DirectionKind.Type;

    /// <summary>The columns with a heading that are not read, apart from those that number the rows.</summary>
    public IEnumerable<int> Unused => Remaining().Where(column => !IsCounter(column) && column != EdgeId);

    private GraphReadOptions Options => _reader.Options;

    public override string ToString()
    {
        string weight = Weight < 0 ? "no weights" : $"weight {_header.Describe(Weight)}";
        string description = $"source {_header.Describe(Source)}, target {_header.Describe(Target)}, {weight}";
        if (Costs is var (_, reverse))
        {
            return $"{description}, reverse cost {_header.Describe(reverse)}";
        }

        return HasDirections ? $"{description}, direction {_header.Describe(Direction)}" : description;
    }

    private void ChooseEnds()
    {
        int? source = _header.FindColumn(Options.SourceColumn, _reader);
        int? target = _header.FindColumn(Options.TargetColumn, _reader);
        (int Source, int Target)? named = ColumnNames.Ends(_header.Names);
        (int first, int second) = EndsByPosition();
        Source = source ?? named?.Source ?? first;
        Target = target ?? named?.Target ?? second;
        if (!_header.HasNames || (source is not null && target is not null))
        {
            return;
        }

        string taken = $"{Describe(Source, Target)} are taken as the source and target";
        if (named is null)
        {
            Warn($"{taken} by their position, unless you give the columns");
        }
        else if (ColumnNames.UsualEnds(_header.Names) is null && Math.Min(Source, Target) > second)
        {
            // A late "start" and "end" may well be times.
            Warn($"{taken} rather than {Describe(first, second)}, unless you give the columns");
        }
    }

    /// <summary>The first two columns that are no weights. A column such as "id" serves if there are too few.</summary>
    private (int First, int Second) EndsByPosition()
    {
        int[] weights = [.. ColumnNames.WeightsIn(_header.Names), GivenWeight() ?? -1];
        int[] candidates = [.. Enumerable.Range(0, _header.Width).Except(weights).Where(column => !IsMeasure(column))];
        int[] withoutCounters = Array.FindAll(candidates, column => !IsCounter(column));
        return (withoutCounters.Length >= 2 ? withoutCounters : candidates) is [int first, int second, ..]
            ? (first, second)
            : (0, 1);
    }

    private void ChooseDirection()
    {
        DirectionKind? KindOf(int column) => Directions.KindOf(_header.NameOf(column));
        int[] candidates = [.. Remaining().Where(column => KindOf(column) is not null)];
        Direction = candidates is [] ? -1 : candidates.MinBy(KindOf);
    }

    private void ChooseWeight()
    {
        if (Options.IgnoreWeights)
        {
            return;
        }

        int? named = GivenWeight() ?? ColumnNames.WeightsIn(_header.Names).Cast<int?>().FirstOrDefault();
        int measure = Remaining().Where(_header.HasNumbers).FirstOrDefault(IsMeasure, -1);
        int? byPosition = WeightByPosition();

        // A number in front of the ends is more often the name of the edge than its weight.
        bool prefersMeasure = measure >= 0 && byPosition < Math.Min(Source, Target);
        Weight = named ?? (prefersMeasure ? null : byPosition) ?? measure;
        IsWeightGuessed = named is null && Weight >= 0;
    }

    private int? GivenWeight() => Options.IgnoreWeights ? null : _header.FindColumn(Options.WeightColumn, _reader);

    /// <summary>Whichever of the first three columns is not an end, if it can hold weights.</summary>
    private int? WeightByPosition()
    {
        if (_positions.Take(3).Except([Source, Target]).ToArray() is not [int column]
            || column == Direction
            || ColumnNames.IsLabel(_header.NameOf(column)))
        {
            return null;
        }

        // If the ends are named, a column of text is a label. If not, it is read as weights, so that the
        // error names the line of the first faulty one.
        bool areEndsNamed = ColumnNames.Ends(_header.Names) is not null;
        bool canHoldWeights = areEndsNamed ? _header.HasNumbers(column) : _header.ValuesOf(column).Any();
        return canHoldWeights ? column : null;
    }

    /// <summary>Under another weight, or none, a pair of costs still says which directions exist.</summary>
    private void ChooseCosts()
    {
        foreach (int forward in ColumnNames.WeightsIn(_header.Names).Prepend(Weight).Take(10))
        {
            int reverse = ColumnNames.ReverseOf(_header.NameOf(forward), _header.Names);
            if (reverse >= 0)
            {
                Costs = (forward, reverse);
                Direction = -1;
                return;
            }
        }
    }

    /// <summary>The columns with a heading that have no role yet.</summary>
    private IEnumerable<int> Remaining() => Enumerable
        .Range(0, _header.Names.Length)
        .Except([Source, Target, Weight, Direction, Costs?.Forward ?? -1, Costs?.Reverse ?? -1]);

    private string[] NamesBesideEnds() =>
        [.. _header.Names.Select((name, column) => column == Source || column == Target ? "" : name)];

    private bool IsCounter(int column) =>
        _header.Width >= 3 && column < _header.Names.Length && ColumnNames.IsCounter(_header.Names[column], column);

    private bool IsMeasure(int column) => ColumnNames.IsMeasure(_header.NameOf(column));

    private string Describe(int one, int other) => $"{_header.Describe(one)} and {_header.Describe(other)}";

    private void Warn(string warning) => _reader.Warn($"{warning}", _header.Line);
}
