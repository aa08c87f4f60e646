using DynamicSssp.Collections;

namespace DynamicSssp.Routing.Hierarchies;

/// <summary>Weights that lie beside the entries of a hierarchy, and so must follow when its rows change.</summary>
internal interface IRowWeights
{
    /// <summary>Follows <see cref="Hierarchy.TryAddArcInPlace"/>. The new arc is infinite.</summary>
    void InsertInfinity(Slice shifted);

    /// <summary>Comes before <see cref="Hierarchy.AddArc"/>, which may move the row.</summary>
    void SaveRow(int node);

    /// <summary>Writes the saved row into its new place. The new arc is infinite.</summary>
    void RestoreRow(int node);

    /// <summary>Brings in the edges between a new root and a neighbour, which have all their arcs.</summary>
    void UpdateEdgesOfRoot(int root, int neighbour);
}
