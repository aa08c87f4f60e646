using DynamicSssp.Formats.Tables.Headers;
using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats.Tables.Roles;

/// <summary>
/// Chooses the weight among the named attributes of edges, by the same names as a column. An edge without it weighs 1,
/// as in NetworkX, with a warning.
/// </summary>
internal sealed class WeightAttribute(LineReader reader)
{
    // Each name in the order of the file, and whether it holds numbers.
    private readonly OrderedDictionary<string, bool> _attributes = [];
    private long _missingCount;
    private long _firstMissingLine;

    /// <summary>The chosen attribute; null if every edge weighs 1.</summary>
    public string? Name { get; private set; }

    public void Declare(string name, bool isNumeric) =>
        _attributes[name] = isNumeric || _attributes.GetValueOrDefault(name);

    /// <summary>Chooses among those declared so far, unless one has been chosen.</summary>
    public void Choose() => Name ??= reader.Options.IgnoreWeights ? null : FindBest();

    /// <summary>Call this for an edge that lacks the attribute, also if none is chosen yet.</summary>
    public void RecordMissing()
    {
        _firstMissingLine = _missingCount == 0 ? reader.LineNumber : _firstMissingLine;
        _missingCount++;
    }

    /// <summary>Call this after the last edge.</summary>
    public void End()
    {
        if (reader.Options.IgnoreWeights)
        {
            return;
        }

        if (reader.Options.WeightColumn is not { } given)
        {
            WarnOfUnused();
        }
        else if (Name is null)
        {
            throw NoSuchAttribute(given);
        }

        if (Name is not null && _missingCount > 0)
        {
            reader.Warn(
                $"this edge has no {Fields.Quote(Name)}, and weighs 1 ({_missingCount} in this file)",
                _firstMissingLine);
        }
    }

    /// <summary>The attribute that an option names, in any letter case.</summary>
    public string? Find(string option) => _attributes.ContainsKey(option)
        ? option
        : _attributes.Keys.FirstOrDefault(name => name.Equals(option.Trim(), StringComparison.OrdinalIgnoreCase));

    public GraphFormatException NoSuchAttribute(string option)
    {
        string there = string.Join(", ", _attributes.Keys.Take(12).Select(Fields.Quote).DefaultIfEmpty("none"));
        return reader.Error($"there is no attribute {Fields.Quote(option)}: the edges have {there}", line: 1);
    }

    public override string ToString() => Name is null ? "no weights" : $"weight {Fields.Quote(Name)}";

    private string? FindBest()
    {
        if (reader.Options.WeightColumn is { } given)
        {
            return Find(given);
        }

        string[] names = [.. _attributes.Keys];
        return ColumnNames.WeightsIn(names) is [int best, ..] ? names[best] : Array.Find(names, ColumnNames.IsMeasure);
    }

    private void WarnOfUnused()
    {
        string? other = _attributes.Keys.FirstOrDefault(name => name != Name && ColumnNames.ResemblesWeight(name));
        if (Name is not null && other is not null)
        {
            reader.Warn($"{ColumnWarnings.Rivals(Fields.Quote(Name), Fields.Quote(other))}", line: null);
        }
        else if (Name is null && (other ?? _attributes.FirstOrDefault(each => each.Value).Key) is { } unused)
        {
            reader.Warn($"{ColumnWarnings.NoWeight(Fields.Quote(unused))}", line: null);
        }
    }
}
