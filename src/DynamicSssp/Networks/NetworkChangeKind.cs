using System.Text.Json.Serialization;

namespace DynamicSssp;

/// <summary>The method of a network that a <see cref="NetworkChange{TVertex, TEdge, TWeight}"/> stands for.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<NetworkChangeKind>))]
public enum NetworkChangeKind
{
    /// <summary>The kind of the default value, which a network refuses.</summary>
    None,

    /// <summary>Adds a vertex, unless its key is in use.</summary>
    AddVertex,

    /// <summary>Removes a vertex with its edges, if there is one.</summary>
    RemoveVertex,

    /// <summary>Adds an edge, and those of its ends that are new.</summary>
    AddEdge,

    /// <summary>Removes an edge, if there is one.</summary>
    RemoveEdge,

    /// <summary>Changes the weight of an edge.</summary>
    SetWeight,

    /// <summary>Takes an edge out of use.</summary>
    CloseEdge,

    /// <summary>Opens an edge.</summary>
    OpenEdge,

    /// <summary>Takes a vertex out of use.</summary>
    CloseVertex,

    /// <summary>Opens a vertex.</summary>
    OpenVertex,

    /// <summary>Has each profile ask again for the costs of an edge.</summary>
    RefreshEdge,

    /// <summary>Has each profile ask again for the costs of the turns at a vertex.</summary>
    RefreshVertex,
}
