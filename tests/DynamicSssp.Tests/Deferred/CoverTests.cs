using DynamicSssp.Deferred;

namespace DynamicSssp.Tests.Deferred;

public sealed class CoverTests
{
    [SeededProperty]
    public void Length_IsAtLeastTheUnionAndAtMostTheSum(int seed)
    {
        // Whole steps of 1/4096, so that the union can be counted.
        var random = new Random(seed);
        var cover = new Cover(cellsPerUnit: 256);
        HashSet<int> union = [];
        int sum = 0;
        for (int count = 0; count < 30; count++)
        {
            (int start, int length) = (random.Next(4096), random.Next(1, 2 << random.Next(11)));
            Assert.True(cover.TryAdd(new(1 + (start / 4096.0), length / 4096.0), limit: 2));
            union.UnionWith(Enumerable.Range(start, length));
            Assert.InRange(cover.Length * 4096, union.Count, sum += length);
        }
    }

    [Fact]
    public void EqualIntervals_CostAsOne_AndARefusedOneNothing()
    {
        var cover = new Cover(cellsPerUnit: 1024);
        Assert.All(Enumerable.Range(0, 1000), _ => Assert.True(cover.TryAdd(new(1.3, 0.05), limit: 0.052)));
        Assert.False(cover.TryAdd(new(1.6, 0.05), limit: 0.052));
        Assert.True(cover.TryAdd(new(1.3, 0.05), limit: 0.052));
    }
}
