namespace DynamicSssp.Ties;

/// <summary>
/// The vertices of a tree that share one label, such as a capacity or a time of arrival, and the arcs that give them
/// that label. Such an arc is a tie if its tail has the same label.
/// </summary>
internal interface ITies
{
    /// <summary>The work of the methods below so far.</summary>
    long Scanned { get; }

    /// <summary>The parent of any vertex of the tree, or −1.</summary>
    int ParentOf(int vertex);

    void Detach(int vertex);

    /// <summary>Looks for an arc that gives a vertex its label, and makes its tail the parent.</summary>
    /// <param name="vertex">A vertex without a parent.</param>
    /// <param name="isAllowed">Judges a tie by its tail and head. Other arcs come from sound vertices.</param>
    /// <remarks>It goes round the arcs from where it last stopped, so that useless ones do not come first.</remarks>
    bool TryAttach(int vertex, Func<int, int, bool> isAllowed);

    /// <summary>Adds the heads of the ties that leave a vertex to a list.</summary>
    void ListHeads(int vertex, List<int> heads);
}
