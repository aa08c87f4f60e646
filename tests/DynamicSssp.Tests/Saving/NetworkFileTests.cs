using System.Diagnostics;
using System.IO.Compression;
using DynamicSssp.Tests.Networks;
using DynamicSssp.Tests.Profiles;
using static DynamicSssp.Tests.Saving.SavedBytes;

namespace DynamicSssp.Tests.Saving;

public sealed class NetworkFileTests : IDisposable
{
    private readonly Sandbox _files = new();

    private string FilePath => Path.Combine(_files.Folder, "roads.network");

    public void Dispose() => _files.Dispose();

    [SeededProperty(MaxTest = 150)]
    public void LoadedNetwork_IsEqual_TiedRoutesIncluded(int seed)
    {
        var world = new RandomNetwork<int>(seed, vertexCount: 12, weights: [0, 1, 1, 2]);
        Vehicle<int> vehicle = world.AnyVehicle();
        vehicle.CreateProfile(world.Network).CreateRouter();
        world.ChangeAndSettle(count: 60);
        Network<int, string, int> loaded = Load(world.Network.ToBytes());
        Equality.AssertSameState(world.Network, loaded);
        Assert.Equal(world.Network.ToBytes(), loaded.ToBytes());

        int source = world.AnyVertex();
        (var tree, var loadedTree) = (world.Network.PathsFrom([source]), loaded.PathsFrom([source]));
        Assert.All(tree.Reached, vertex => Assert.Equal(tree.Route(vertex), loadedTree.Route(vertex)));

        // The stored orders must survive changes that come before the first router.
        loaded.AddEdge("~", source, -1, 1);
        loaded.RemoveEdge(loaded.Edges[0].Key);
        vehicle = vehicle with { Forbidden = [] };
        Assert.Null(vehicle.CreateChecker(loaded).Check(vehicle.CreateProfile(loaded).CreateRouter(), source));
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void RouterOfALoadedNetwork_HasTheSavedHierarchy(bool hasTurns, bool isShared)
    {
        NetworkRouter<int, string, int> CreateRouter(Network<int, string, int> network) =>
            hasTurns ? network.CreateProfile(edge => 1, (_, _, _) => 1).CreateRouter() : network.CreateRouter();
        var city = new Network<int, string, int>();
        foreach ((int source, int target, _) in Workloads.City<int>(30, 0, seed: 1).Graph.Edges)
        {
            city.AddEdge($"{city.EdgeCount} ", source, target, 1, twoWay: true);
        }

        // No search would find this order, so it can only come back from the file.
        city.InheritedOrders = new(city.Keys(), [.. city.Edges.Select(edge => edge.Key)]);
        var saved = isShared ? city.Share(CreateRouter).Read(router => router) : CreateRouter(city);
        city.InheritedOrders = new([], []);
        using var loaded = CreateRouter(Load(city.ToBytes()));
        Assert.Equal(saved.Live.Hierarchy!.ArcCount, loaded.Live.Hierarchy!.ArcCount);
        Assert.Equal(saved.RoutesFrom(7, city.Keys()), loaded.RoutesFrom(7, city.Keys()));
        Assert.True(isShared || CreateRouter(city.Copy()).Live.Hierarchy!.ArcCount != loaded.Live.Hierarchy.ArcCount);
    }

    [Fact]
    public void StoredOrder_IsDroppedOnceMuchIsNew()
    {
        Network<char, string, int> roads = Streets.Of("ab bc");
        roads.CreateRouter();
        var loaded = NetworkFile.Load<char, string, int>(new MemoryStream(roads.ToBytes()));
        Assert.All(Enumerable.Range(0, 100), edge => loaded.AddEdge($"{edge}", 'a', 'c', 1));
        Assert.Equal(1, loaded.CreateRouter().Live.Builder.OrderingCount);
    }

    [Fact]
    public void Streams_NeedNotSeek_AndCanHoldMore()
    {
        using var zipped = new MemoryStream();
        using (var zip = new GZipStream(zipped, CompressionMode.Compress, leaveOpen: true))
        {
            NetworkFile.Save(Streets.Of("ab"), zip);
            NetworkFile.Save(new Network<Guid, int, double>(), zip);
        }

        using var unzip = new GZipStream(new MemoryStream(zipped.ToArray()), CompressionMode.Decompress);
        Assert.Equal(1, NetworkFile.Load<char, string, int>(unzip).EdgeCount);
        Assert.Equal(0, NetworkFile.Load<Guid, int, double>(unzip).VertexCount);
    }

    [Fact]
    public void FileWithMoreBytes_IsRefusedByItsName()
    {
        File.WriteAllBytes(FilePath, [.. Streets.Of("ab").ToBytes(), 0]);
        var refusal = Assert.Throws<InvalidDataException>(() => NetworkFile.Load<char, string, int>(FilePath));
        Assert.StartsWith(FilePath, refusal.Message);
    }

    [Fact]
    public void Comparers_ComeBack_OrAreAskedFor()
    {
        var byLength = EqualityComparer<string>.Create((one, other) => one?.Length == other?.Length, key => key.Length);
        var roads = new Network<string, string, int>(StringComparer.OrdinalIgnoreCase, byLength);
        roads.AddEdge("bridge", "Depot", "Harbour", 1);
        NetworkFile.Save(roads, FilePath);
        var refusal = Assert.Throws<InvalidDataException>(() => NetworkFile.Load<string, string, int>(FilePath));
        Assert.Contains("EdgeComparer", refusal.Message);
        var loaded = NetworkFile.Load<string, string, int>(FilePath, new() { EdgeComparer = byLength });
        Assert.True(loaded.ContainsVertex("DEPOT") && loaded.ContainsEdge("tunnel"));
    }

    [Fact]
    public void KeysThatWouldBeLost_AreRefused_AndTheOldFileStays()
    {
        File.WriteAllText(FilePath, "old");
        var roads = new Network<(int, Version), int, int>();
        roads.AddVertex((1, new(2, 0)));
        var lossy = new KeyConverter<(int, Version)>(_ => "", _ => (1, new()));
        Assert.Contains("VertexConverter", Assert.Throws<NotSupportedException>(() => NetworkFile.Save(roads, FilePath)).Message);
        Assert.Throws<ArgumentException>(() => NetworkFile.Save(roads, FilePath, new() { VertexConverter = lossy }));
        Assert.Equal(["old"], Directory.GetFiles(_files.Folder).Select(File.ReadAllText));
    }

    [Fact]
    public void ProcessThatIsKilledWhileSaving_LeavesTheOldFileWhole()
    {
        string chain = string.Concat(Enumerable.Range(0, 150_000).Select(vertex => $"{vertex} {vertex + 1}\n"));
        string tool = Path.Combine(AppContext.BaseDirectory, "dsssp.dll");
        string[] arguments = [tool, "save", _files.Write("chain.txt", chain), "--output", FilePath, "--no-order"];
        byte[] old = Streets.Of("ab").ToBytes();
        bool IsWriting() => Directory.GetFiles(_files.Folder, "*.tmp") is [_];

        // On a busy machine the process may be done before the kill.
        for (int attempt = 0; attempt < 20 && !IsWriting(); attempt++)
        {
            File.WriteAllBytes(FilePath, old);
            using Process saving = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardError = true })!;
            SpinWait.SpinUntil(() => IsWriting() || saving.HasExited);
            saving.Kill();
            saving.WaitForExit();
        }

        Assert.True(IsWriting());
        Assert.Equal(old, File.ReadAllBytes(FilePath));
    }
}
