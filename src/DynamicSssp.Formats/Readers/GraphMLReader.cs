using System.Text;
using DynamicSssp.Formats.Tables.Roles;
using DynamicSssp.Formats.Text;
using DynamicSssp.Formats.Xml;

namespace DynamicSssp.Formats.Readers;

/// <summary>Reads GraphML: keys that declare attributes, and then one graph. Nested graphs become part of it.</summary>
internal sealed class GraphMLReader(LineReader reader, XmlInput xml)
{
    private readonly EdgeTable _edges = new(reader);
    private readonly VertexNames _names = new();
    private readonly WeightAttribute _weight = new(reader);

    // The name of each key. NetworkX gives one name several keys if its values differ in type.
    private readonly Dictionary<string, string> _keyNames = [];
    private readonly Dictionary<string, string> _defaults = [];

    // The vertices that an edge has named and no node has declared yet, with the line of that edge.
    private readonly Dictionary<int, long> _undeclared = [];

    private string _namespace = "";
    private string? _idAttribute;

    public static GraphFile Read(LineReader reader, Preview preview)
    {
        using var xml = new XmlInput(reader, preview);
        return new GraphMLReader(reader, xml).Read();
    }

    // Other namespaces extend the format, as yEd's does with shapes.
    private string Element => xml.Namespace == _namespace || xml.Namespace.Length == 0 ? xml.Name : "";

    private GraphFile Read()
    {
        if (!xml.MoveToChild(level: -1) || xml.Name != "graphml")
        {
            throw reader.Error($"this is XML, but not GraphML; export its edges as CSV or GraphML");
        }

        _namespace = xml.Namespace;
        bool? isDirected = null;
        for (int? level = xml.Level; xml.MoveToChild(level);)
        {
            switch (Element)
            {
                case "key" when isDirected is null:
                    ReadKey();
                    break;
                case "graph" when isDirected is null:
                    ChooseAttributes();
                    isDirected = ReadGraph(outerIsDirected: null);
                    break;
                case "graph":
                    throw reader.Error($"there is a second graph; keep one in each file");
            }
        }

        // What follows the root must be well-formed too, or two joined files would pass for the first.
        xml.MoveToChild(level: -1);
        if (isDirected is null)
        {
            throw reader.Error($"the file has no graph");
        }

        WarnOfDoubts();
        bool hasOneWayEdge = _edges.Count == 0 ? isDirected.Value : _edges.Stored.TwoWayCount < _edges.Count;
        return _edges.ToFile(GraphFormat.GraphML, _names, hasOneWayEdge, $"GraphML, {_weight}");
    }

    private void ReadKey()
    {
        string id = Required("id");
        string name = xml["attr.name"] ?? id;
        _keyNames[id] = name;
        if (_keyNames.Count > Limits.Attributes)
        {
            throw reader.Error($"there are more keys than the limit of {Limits.Attributes}");
        }

        if (xml["for"] is not (null or "edge" or "all"))
        {
            return;
        }

        _weight.Declare(name, isNumeric: xml["attr.type"] is "int" or "long" or "float" or "double");
        for (int? level = xml.Level; xml.MoveToChild(level);)
        {
            if (Element == "default")
            {
                _defaults[name] = xml.ReadText();
            }
        }
    }

    private void ChooseAttributes()
    {
        _weight.Choose();
        if (reader.Options.EdgeIdColumn is { } given)
        {
            _idAttribute = _weight.Find(given) ?? throw _weight.NoSuchAttribute(given);
        }
    }

    /// <returns>Whether its edges are directed unless they say otherwise.</returns>
    private bool ReadGraph(bool? outerIsDirected)
    {
        if (xml["edgedefault"] is null && outerIsDirected is null)
        {
            reader.Warn($"the graph has no 'edgedefault', so its edges are read as directed", reader.LineNumber);
        }

        bool isDirected = xml["edgedefault"]?.Trim() switch
        {
            null => outerIsDirected ?? true,
            "directed" => true,
            "undirected" => false,
            string other => throw reader.Error($"'edgedefault' is {Fields.Quote(other)}, not directed or undirected"),
        };
        for (int? level = xml.Level; xml.MoveToChild(level);)
        {
            switch (Element)
            {
                case "node":
                    ReadNode(isDirected);
                    break;
                case "edge":
                    ReadEdge(isDirected);
                    break;
                case "hyperedge":
                    throw reader.Error($"a hyperedge cannot be read; write it as edges between two nodes");
                case "locator":
                    throw reader.Error($"the graph is in another file, to which a locator is never followed");
            }
        }

        return isDirected;
    }

    private void ReadNode(bool isDirected)
    {
        _undeclared.Remove(_names.GetOrAdd(Encoding.UTF8.GetBytes(Required("id")), reader));
        for (int? level = xml.Level; xml.MoveToChild(level);)
        {
            if (Element == "graph")
            {
                ReadGraph(isDirected);
            }
        }
    }

    private void ReadEdge(bool isDirectedByDefault)
    {
        long line = reader.LineNumber;
        int source = ReadEnd("source");
        int target = ReadEnd("target");
        string? id = _idAttribute is null ? xml["id"] : null;
        bool isDirected = xml["directed"]?.Trim().ToLowerInvariant() switch
        {
            null => isDirectedByDefault,
            "true" or "1" => true,
            "false" or "0" => false,
            string other => throw reader.Error($"'directed' is {Fields.Quote(other)}, not true or false"),
        };
        long? weight = null;
        for (int? level = xml.Level; xml.MoveToChild(level);)
        {
            string? attribute = Element == "data" ? NameOfKey(Required("key")) : null;
            if (Element == "graph")
            {
                ReadGraph(isDirectedByDefault);
            }
            else if (attribute is not null && (attribute == _weight.Name || attribute == _idAttribute))
            {
                string text = xml.ReadText();
                weight = attribute == _weight.Name ? ParseWeight(text) : weight;
                id = attribute == _idAttribute ? text : id;
            }
        }

        reader.LineNumber = line;
        _edges.Add(source, target, weight ?? DefaultWeight());
        _edges.AddId(Encoding.UTF8.GetBytes(id ?? ""));
        if (!isDirected)
        {
            _edges.Stored.MakeLastTwoWay();
        }
    }

    private int ReadEnd(string end)
    {
        int known = _names.Count;
        int vertex = _names.GetOrAdd(Encoding.UTF8.GetBytes(Required(end)), reader);
        if (vertex == known)
        {
            _undeclared.Add(vertex, reader.LineNumber);
        }

        return vertex;
    }

    private long DefaultWeight()
    {
        if (_weight.Name is not null && _defaults.TryGetValue(_weight.Name, out string? text))
        {
            return ParseWeight(text);
        }

        _weight.RecordMissing();
        return 1;
    }

    private long ParseWeight(string text) => _edges.ParseWeight(Encoding.UTF8.GetBytes(text));

    private string NameOfKey(string key) => _keyNames.GetValueOrDefault(key)
        ?? throw reader.Error($"no key {Fields.Quote(key)} is declared above the graph");

    private string Required(string attribute) => xml[attribute] is { Length: > 0 } value
        ? value
        : throw reader.Error($"the {xml.Name} has no '{attribute}'");

    private void WarnOfDoubts()
    {
        _weight.End();
        Lookalikes.Warn(_names, reader);
        if (_undeclared.Count > 0)
        {
            (int vertex, long line) = _undeclared.MinBy(each => each.Value);
            string name = Fields.Quote(_names[vertex]);
            reader.Warn($"no node {name} is declared, so this edge adds it ({_undeclared.Count} in this file)", line);
        }
    }
}
