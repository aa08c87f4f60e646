namespace DynamicSssp.Tests.Keyed;

public sealed class ThrowingComparerTests
{
    private int _callsLeft = int.MaxValue;

    /// <summary>
    /// The comparer fails at each of its calls in turn, and goes on failing, as one that heeds a cancellation does.
    /// </summary>
    [Theory]
    [InlineData("batch")]
    [InlineData("edge")]
    [InlineData("what-if")]
    public void FailedCall_LeavesNoKeyBehind(string kind)
    {
        GraphUpdate<string, int>[] batch =
            [GraphUpdate.AddEdge("start", "ghost", 1), GraphUpdate.AddEdge("ghost", "other", 1)];
        for (int allowed = 0; ; allowed++)
        {
            DynamicShortestPaths<string, int> paths = Create();
            _callsLeft = allowed;
            Exception? failure = Record.Exception(kind switch
            {
                "batch" => () => paths.Apply(batch),
                "edge" => () => paths.AddEdge("ghost", "other", 1),
                _ => (Action)(() => paths.WhatIf(batch)),
            });
            _callsLeft = int.MaxValue;
            if (failure is null)
            {
                Assert.True(allowed > 2);
                return;
            }

            Assert.IsType<OperationCanceledException>(failure);
            AssertOnlyRealKeys(paths);
        }
    }

    [Fact]
    public void EndOfAWhatIf_NeedsNoComparer()
    {
        DynamicShortestPaths<string, int> paths = Create();
        ShortestPathSnapshot<string, int> inside;
        using (paths.WhatIf([GraphUpdate.AddEdge("start", "ghost", 1)]))
        {
            inside = paths.Snapshot();
            _callsLeft = 0;
        }

        _callsLeft = int.MaxValue;
        AssertOnlyRealKeys(paths);
        Assert.True(inside.ContainsVertex("ghost"));
    }

    private static void AssertOnlyRealKeys(DynamicShortestPaths<string, int> paths)
    {
        paths.AddEdge("start", "real", 7);
        Assert.False(paths.ContainsVertex("ghost"));
        Assert.Equal(["start", "real"], paths.Vertices.AsEnumerable());
    }

    // Equal hash codes make the table call Equals too.
    private DynamicShortestPaths<string, int> Create() =>
        new(["start"], isDirected: true, null, EqualityComparer<string>.Create((x, y) => Count(x == y), _ => Count(0)));

    private T Count<T>(T result) => _callsLeft-- > 0 ? result : throw new OperationCanceledException();
}
