using System.Globalization;
using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats.Tables;

/// <summary>Which columns of a table make an edge, counted from 0; −1 for one that it lacks.</summary>
internal sealed class Columns
{
    private readonly Header _header;
    private readonly LineReader _reader;

    public Columns(Header header, LineReader reader)
    {
        _header = header;
        _reader = reader;
        GraphReadOptions options = reader.Options;
        Width = header.Names.Length > 0 ? header.Names.Length : header.Sample.FirstOrDefault()?.Length ?? 0;
        Direction = Array.FindIndex(header.Names, name => name.Equals("type", StringComparison.OrdinalIgnoreCase));
        bool IsCounter(int column) => ColumnNames.IsCounter(header.Names.ElementAtOrDefault(column) ?? "?", column);
        int[] places = [.. Enumerable.Range(0, Math.Max(Width, 3)).Where(column => Width < 3 || !IsCounter(column))];
        (int Source, int Target)? ends = ColumnNames.Ends(header.Names);
        Source = Given(options.SourceColumn) ?? ends?.Source ?? (places is [int first, _, ..] ? first : 0);
        Target = Given(options.TargetColumn) ?? ends?.Target ?? (places is [_, int second, ..] ? second : 1);
        int? named = options.IgnoreWeights ? -1 : Given(options.WeightColumn) ?? WeightByName();
        Weight = named ?? WeightByPlace(places, areEndsNamed: ends is not null);
        IsWeightByPlace = named is null && Weight >= 0;
        if (Source == Target || Weight == Source || Weight == Target)
        {
            string column = Describe(Source == Target ? Source : Weight);
            throw reader.Error(
                $"{column} cannot serve twice; give the source, target and weight columns",
                header.SkippedLines);
        }
    }

    public int Source { get; }

    public int Target { get; }

    public int Weight { get; }

    /// <summary>Gephi's column "Type", in which each edge says "Directed" or "Undirected".</summary>
    public int Direction { get; }

    /// <summary>How many fields a row has.</summary>
    public int Width { get; }

    /// <summary>Whether nothing but its place says that the column holds weights.</summary>
    public bool IsWeightByPlace { get; }

    public static string[] GivenNames(GraphReadOptions options) =>
        [.. new[] { options.SourceColumn, options.TargetColumn, options.WeightColumn }
            .OfType<string>()
            .Where(column => !column.All(char.IsAsciiDigit))];

    public string Describe(int column) => column < _header.Names.Length && _header.Names[column].Length > 0
        ? Fields.Quote(_header.Names[column])
        : string.Create(CultureInfo.InvariantCulture, $"column {column + 1}");

    public override string ToString()
    {
        string weight = Weight < 0 ? "no weights" : $"weight {Describe(Weight)}";
        return $"source {Describe(Source)}, target {Describe(Target)}, {weight}";
    }

    /// <summary>Whichever of the first three columns is not an end, if it can hold weights; otherwise −1.</summary>
    private int WeightByPlace(int[] places, bool areEndsNamed)
    {
        string[] Values(int column) =>
            [.. _header.Sample.Select(row => row.ElementAtOrDefault(column) ?? "").Where(text => text.Length > 0)];

        int weight = -1;
        if (places.Take(3).Except([Source, Target]).ToArray() is [int remaining])
        {
            // If the ends are named, a column of text is a label. If not, it is read as weights, so that the
            // error names the line of the first faulty one.
            string[] values = Values(remaining);
            if (values.Length > 0 && (!areEndsNamed || values.Any(Preview.IsNumber)))
            {
                weight = remaining;
            }
        }

        int[] others =
            [.. places.Except([Source, Target, Direction, weight]).Where(column => column < _header.Names.Length)];
        int numeric = others.FirstOrDefault(column => Values(column).Any(Preview.IsNumber), -1);
        if (weight < 0 && others.Length > 0)
        {
            string unused = Describe(numeric >= 0 ? numeric : others[0]);
            _reader.Warn(
                $"{unused} is not used, and every edge weighs 1 unless you give the columns",
                _header.SkippedLines);
        }
        else if (numeric >= 0)
        {
            WarnOfRivals(weight, numeric);
        }

        return weight;
    }

    private int? WeightByName()
    {
        int[] columns = ColumnNames.WeightsIn(_header.Names);
        if (columns is [int best, int other, ..])
        {
            WarnOfRivals(best, other);
        }

        return columns.Length > 0 ? columns[0] : null;
    }

    private void WarnOfRivals(int chosen, int other)
    {
        string columns = $"{Describe(chosen)} and {Describe(other)}";
        _reader.Warn(
            $"both {columns} could be the weight; the first is used unless you give the columns",
            _header.SkippedLines);
    }

    private int? Given(string? column)
    {
        if (column is null)
        {
            return null;
        }

        int index = int.TryParse(column, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? number - 1
            : Array.FindIndex(_header.Names, name => name.Equals(column.Trim(), StringComparison.OrdinalIgnoreCase));
        string there = _header.Names.Length > 0
            ? $"the header has {string.Join(", ", _header.Names.Take(12).Select(Fields.Quote))}"
            : string.Create(CultureInfo.InvariantCulture, $"the file has {Width} and no header");
        return index >= 0 && index < Width
            ? index
            : throw _reader.Error($"there is no column {Fields.Quote(column)}: {there}", _header.SkippedLines);
    }
}
