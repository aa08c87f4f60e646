using DynamicSssp.Collections;

namespace DynamicSssp.Tests.Collections;

public sealed class QueueTests
{
    [SeededProperty]
    public void MinHeap_PopsInOrder(int?[] pushOrPop)
    {
        var heap = new MinHeap<int>();
        List<int> model = [];
        foreach (int? pushed in pushOrPop.Concat(new int?[pushOrPop.Length]))
        {
            if (pushed is int key)
            {
                heap.Push(key, ~key);
                model.Add(key);
            }
            else if (model.Count > 0)
            {
                Assert.Equal((~model.Min(), model.Min()), (heap.Pop(out key), key));
                model.Remove(key);
            }

            Assert.Equal(model.Count, heap.Count);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(16)]
    [InlineData(1024)]
    public void BucketQueue_PopsEveryEntryFromTheLowestBucket(int width)
    {
        var random = new Random(width);
        var queue = new BucketQueue<long>();
        Dictionary<int, long> model = new() { [0] = 0 };
        queue.Start(width);
        queue.Push(0, 0);
        for (int pushed = 1; queue.TryPop(out BucketQueue<long>.Entry entry);)
        {
            Assert.Equal(model.Values.Min() / width, entry.Key / width);
            Assert.True(model.Remove(entry.Vertex, out long key) && key == entry.Key);
            for (int i = 0; i < 2 && pushed < 3000; i++, pushed++)
            {
                queue.Push(model[pushed] = key + random.Next(1 << random.Next(14)), pushed);
            }
        }

        Assert.Empty(model);
    }
}
