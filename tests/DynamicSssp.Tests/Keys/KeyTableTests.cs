using DynamicSssp.Keys;

namespace DynamicSssp.Tests.Keys;

public sealed class KeyTableTests
{
    [Theory]
    [InlineData(3)]
    [InlineData(40)]
    [InlineData(int.MaxValue)]
    public void AddingAndRemoving_AgreesWithADictionary(int hashCodeCount)
    {
        var table =
            new KeyTable<int>(EqualityComparer<int>.Create((x, y) => x == y, key => key % hashCodeCount), "key");
        Dictionary<int, int> numbers = [];
        var random = new Random(1);
        for (int step = 0; step < 20_000; step++)
        {
            int key = random.Next(200);
            Assert.Equal(numbers.GetValueOrDefault(key, -1), table.View.TryFind(key, out int number) ? number : -1);
            if (numbers.Remove(key))
            {
                Assert.Equal(key, table.Remove(number).Key);
            }
            else
            {
                numbers.Add(key, table.FindOrAdd(key));
            }
        }

        Assert.Equal(numbers.Values.Order(), table.Numbers);
        Assert.InRange(table.Limit, numbers.Count, 200);
    }

    [Fact]
    public void PairsPackedIntoALong_HaveDifferentHashes()
    {
        KeyView<long> keys = new KeyTable<long>(comparer: null, "key").View;
        IEnumerable<long> pairs =
            from x in Enumerable.Range(0, 100) from y in Enumerable.Range(0, 100) select ((long)x << 32) + y;
        Assert.InRange(pairs.DistinctBy(pair => keys.Hash(pair).Hash).Count(), 9_990, 10_000);
    }
}
