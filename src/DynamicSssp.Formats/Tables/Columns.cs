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
        (_header, _reader) = (header, reader);
        GraphReadOptions options = reader.Options;
        Width = header.Names.Length > 0 ? header.Names.Length : header.Sample.FirstOrDefault()?.Length ?? 0;
        bool isNamed = Header.HasUsualNames(header.Names);
        Source = Given(options.SourceColumn) ?? (isNamed ? Usual(Header.SourceNames) : null) ?? 0;
        Target = Given(options.TargetColumn) ?? (isNamed ? Usual(Header.TargetNames) : null) ?? 1;
        int? named = options.IgnoreWeights ? -1 : Given(options.WeightColumn) ?? Usual(Header.WeightNames);
        Weight = named ?? WeightByPlace(isNamed);
        IsWeightByPlace = named is null && Weight >= 0;
        Direction = Array.FindIndex(header.Names, name => name.Equals("type", StringComparison.OrdinalIgnoreCase));
        if (Source == Target || Weight == Source || Weight == Target)
        {
            throw reader.Error($"{Describe(Source == Target ? Source : Weight)} cannot serve twice; give the source, target and weight columns", header.SkippedLines);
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
        [.. new[] { options.SourceColumn, options.TargetColumn, options.WeightColumn }.OfType<string>().Where(column => !column.All(char.IsAsciiDigit))];

    public string Describe(int column) => column < _header.Names.Length && _header.Names[column].Length > 0
        ? Fields.Quote(_header.Names[column])
        : string.Create(CultureInfo.InvariantCulture, $"column {column + 1}");

    public override string ToString() =>
        $"source {Describe(Source)}, target {Describe(Target)}, {(Weight < 0 ? "no weights" : $"weight {Describe(Weight)}")}";

    /// <summary>The first of the first three columns that is left, if it can hold weights.</summary>
    private int WeightByPlace(bool isNamed)
    {
        string[] Values(int column) => [.. _header.Sample.Select(row => row.ElementAtOrDefault(column) ?? "").Where(text => text.Length > 0)];
        bool IsCounter(int column) => column < _header.Names.Length && _header.Names[column].ToUpperInvariant() is "" or "ID" or "INDEX" or "NO" or "ROW" or "KEY";
        int[] others = [.. Enumerable.Range(0, Math.Max(Width, 3)).Where(column => column != Source && column != Target && !IsCounter(column))];

        // Beside named ends, a column of text is a label. Without names it is a fault, to be shown on its line.
        if (others is [int left, ..] && Math.Max(Math.Max(Source, Target), left) == 2 && Values(left) is [_, ..] values && (!isNamed || values.Any(Preview.IsNumber)))
        {
            return left;
        }

        if (Array.FindIndex(others, column => Values(column).Any(Preview.IsNumber)) is var unused and >= 0)
        {
            _reader.Warn($"{Describe(others[unused])} holds numbers, but every edge weighs 1 unless you give the columns", Math.Max(_header.SkippedLines, 1));
        }

        return -1;
    }

    private int? Usual(string[] names)
    {
        int[] columns = Header.ColumnsNamed(_header.Names, names);
        if (columns is [int best, int other, ..])
        {
            _reader.Warn($"both {Describe(best)} and {Describe(other)} could be the {names[0]}; the first is used unless you give the columns", _header.SkippedLines);
        }

        return columns.Length > 0 ? columns[0] : null;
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
        return index >= 0 && index < Width ? index : throw _reader.Error($"there is no column {Fields.Quote(column)}: {there}", _header.SkippedLines);
    }
}
