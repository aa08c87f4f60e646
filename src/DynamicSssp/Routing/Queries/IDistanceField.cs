namespace DynamicSssp.Routing.Queries;

/// <summary>The distances between one root and any vertices, each worked out when it is first asked for.</summary>
/// <remarks>It is for one thread, and holds until the next update. Disposing it returns it to a pool.</remarks>
internal interface IDistanceField<TWeight> : IDisposable
{
    /// <summary>The distance, or a mark for too far or unreachable.</summary>
    TWeight DistanceOf(int vertex);

    /// <summary>The same for many vertices, in whatever order is quickest.</summary>
    void FindDistances(ReadOnlySpan<int> vertices, Span<TWeight> distances);
}
