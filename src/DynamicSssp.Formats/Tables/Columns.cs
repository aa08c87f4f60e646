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
        IsWeightByPlace = named is null && HasWeightInThirdPlace(isNamed);
        Weight = named ?? (IsWeightByPlace ? 2 : -1);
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

    /// <summary>Whether nothing but its place says that the third column holds weights.</summary>
    public bool IsWeightByPlace { get; }

    public static string[] GivenNames(GraphReadOptions options) =>
        [.. new[] { options.SourceColumn, options.TargetColumn, options.WeightColumn }.OfType<string>().Where(column => !column.All(char.IsAsciiDigit))];

    public string Describe(int column) => column < _header.Names.Length && _header.Names[column].Length > 0
        ? Fields.Quote(_header.Names[column])
        : string.Create(CultureInfo.InvariantCulture, $"column {column + 1}");

    public override string ToString() =>
        $"source {Describe(Source)}, target {Describe(Target)}, {(Weight < 0 ? "no weights" : $"weight {Describe(Weight)}")}";

    // Beside named ends, a third column of text is a label. Without names it is a fault, to be shown on its line.
    private bool HasWeightInThirdPlace(bool isNamed)
    {
        string[] thirds = [.. _header.Sample.Select(row => row.ElementAtOrDefault(2) ?? "").Where(field => field.Length > 0)];
        return Math.Max(Source, Target) == 1 && thirds.Length > 0 && (!isNamed || thirds.Any(Preview.IsNumber));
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
