using DynamicSssp.Tests.Profiles;
using static DynamicSssp.Tests.Saving.SavedBytes;

namespace DynamicSssp.Tests.Saving;

public sealed class DamageTests
{
    private static readonly byte[] Types = [11, .. "int32"u8, 13, .. "string"u8, 11, .. "int32"u8, 0, 0];

    private static readonly byte[] Small = SmallFile();

    public static TheoryData<byte[]> Boasts =>
    [
        [.. Types, 0xFF, 0xFF, 0xFF, 0xFF, 0x07, 2, 0],
        [.. Types, 1, 2, 0, 0xFF, 0xFF, 0xFF, 0xFF, 0x07],
        [.. Types, 1, 2, 0, 1, 0xFF, 0xFF, 0xFF, 0xFF, 0x03, 65],
        [.. Types, 1, 2, 0, 1, 0xFE, 0xFF, 0xFF, 0xFF, 0x03, 65],
        [.. Types, 1, 2, 0, 0, 0xFF, 0xFF, 0xFF, 0xFF, 0x07],
        [0xFF, 0xFF, 0xFF, 0xFF, 0x03],
    ];

    [Fact]
    public void EveryFlippedBit_AndEveryCut_IsRefused()
    {
        Assert.Equal(Small, Wrap(Unwrap(Small)));
        Assert.All(Enumerable.Range(0, Small.Length), length => AssertRefused(Small[..length]));
        Assert.All(Enumerable.Range(0, 8 * Small.Length), bit =>
        {
            byte[] flipped = [.. Small];
            flipped[bit / 8] ^= (byte)(1 << (bit % 8));
            Assert.DoesNotContain("newer", AssertRefused(flipped));
        });
    }

    [Fact]
    public void BlocksThatAreLostOrSwapped_AreRefused()
    {
        const int Start = 16;
        const int Block = 65_536 + 8;
        var network = new Network<int, string, int>();
        network.AddEdge(new string('x', 4 * Block), 1, 2, 3);
        byte[][] blocks = [.. network.ToBytes()[Start..].Chunk(Block)];
        byte[] Join(params int[] order) => [.. Small[..Start], .. order.SelectMany(block => blocks[block])];
        Assert.Equal(1, Load(Join(0, 1, 2, 3, 4)).EdgeCount);
        Assert.All([Join(0, 2, 1, 3, 4), Join(0, 1, 3, 4), Join(0, 1)], bytes => AssertRefused(bytes));
    }

    [Theory]
    [MemberData(nameof(Boasts))]
    public void SmallFileThatClaimsToBeHuge_IsRefusedWithoutAllocating(byte[] content)
    {
        byte[] file = Wrap(content);
        Assert.Contains("damaged", AssertRefused(file));
        long before = GC.GetAllocatedBytesForCurrentThread();
        AssertRefused(file);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 200_000);
    }

    [SeededProperty(MaxTest = 3000)]
    public void AnyContentUnderGoodChecksums_IsRefusedOrWorks(FsCheck.DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        List<byte> content = [.. Unwrap(Small)];
        for (int edits = 1 + random.Next(3); edits > 0; edits--)
        {
            int at = random.Next(content.Count);
            content.RemoveRange(at, random.Next(4) == 0 ? 0 : 1);
            int count = random.Next(6) == 0 ? 2 : 1;
            content.InsertRange(at, random.GetItems<byte>([0, 1, 2, 3, 5, 9, 0x7F, 0x80, 0xFF], count));
        }

        Network<int, string, int>? network = null;
        Assert.True(Record.Exception(() => network = Load(Wrap([.. content]))) is null or InvalidDataException);
        if (network is { VertexCount: > 0 })
        {
            var checker = new ProfileChecker<int, string, int>(network, edge => edge.Weight);
            Assert.Null(checker.Check(network.CreateRouter(), network.Vertices[0].Key));
            var turns = network.CreateProfile(edge => edge.Weight, (_, _, _) => 0);
            Assert.Null(checker.Check(turns.CreateRouter(), network.Vertices[0].Key));
        }
    }

    [Fact]
    public void NewerVersion_IsRefusedAsNewer() =>
        Assert.Contains("version 3, which is newer", AssertRefused(Wrap(Unwrap(Small), version: 3)));

    [Fact]
    public void OtherTypes_AreRefusedByName()
    {
        string Refusal(Action<Stream> load) =>
            Assert.Throws<InvalidDataException>(() => load(new MemoryStream(Small))).Message;
        Assert.Contains("vertices are of the type int32, not int64", Refusal(s => NetworkFile.Load<long, string, int>(s)));
        Assert.Contains("edges are of the type string, not Uri", Refusal(s => NetworkFile.Load<int, Uri, int>(s)));
        Assert.Contains("weights are of the type int32", Refusal(s => NetworkFile.Load<int, string, float>(s)));
        Assert.Contains("no saved network", AssertRefused("from,to\n1,2\n"u8.ToArray()));
    }

    private static string AssertRefused(byte[] file) => Assert.Throws<InvalidDataException>(() => Load(file)).Message;

    private static byte[] SmallFile()
    {
        var world = new RandomNetwork<int>(seed: 3, vertexCount: 8, weights: [0, 1, 300]);
        world.ChangeAndSettle(count: 20);
        world.Network.CreateRouter();
        world.Network.CreateProfile(edge => edge.Weight, (_, _, _) => 1).CreateRouter();
        return world.Network.ToBytes();
    }
}
