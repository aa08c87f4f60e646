using System.Runtime.InteropServices;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Networks.Model;

/// <summary>A change to the lightest usable edges of a bundle. Its arc may weigh what it did.</summary>
/// <param name="Tail">The vertex that the bundle leaves.</param>
/// <param name="Head">The vertex that it enters.</param>
/// <param name="Weight">The lesser of what the arc weighed before and after.</param>
/// <param name="ChangesBest">Whether a route along the arc now takes another edge.</param>
internal readonly record struct BundleChange<TWeight>(int Tail, int Head, TWeight Weight, bool ChangesBest);

/// <summary>What has changed in a source of arcs since its trees and routers were last repaired.</summary>
internal sealed class PendingChanges<TWeight>
{
    /// <summary>The changes to the graph of usable arcs.</summary>
    public List<GraphEdit<TWeight>> Edits { get; } = [];

    public List<BundleChange<TWeight>> Bundles { get; } = [];

    /// <summary>The vertices that were closed or opened.</summary>
    public List<int> Vertices { get; } = [];

    /// <summary>How far the lists of changed arcs have come.</summary>
    public (int Edits, int Bundles) Mark => (Edits.Count, Bundles.Count);

    /// <summary>Forgets the changes to arcs since a mark, which must cancel each other.</summary>
    public void ForgetSince((int Edits, int Bundles) mark)
    {
        CollectionsMarshal.SetCount(Edits, mark.Edits);
        CollectionsMarshal.SetCount(Bundles, mark.Bundles);
    }

    public void Clear()
    {
        Arrays.ClearAndTrim(Edits);
        Arrays.ClearAndTrim(Bundles);
        Arrays.ClearAndTrim(Vertices);
    }
}
