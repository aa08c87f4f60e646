using System.Net;
using System.Net.Http.Json;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace DynamicSssp.Tests.Docs;

/// <summary>The code of the pages on threads and on saving.</summary>
public sealed class ServingGuideTests : IDisposable
{
    private readonly Sandbox _files = new();

    public void Dispose() => _files.Dispose();

    [Fact]
    public async Task Service_AnswersAndKeepsItsClosuresOverARestart()
    {
        string path = Path.Combine(_files.Folder, "roads.network");
        NetworkFile.Save(Harbour(), path);
        foreach (int expected in (int[])[10, 50])
        {
            var started = new TaskCompletionSource<WebApplication>();
            Task service = Serve(path, ["--urls", "http://127.0.0.1:0", "--Logging:LogLevel:Default", "None"], started);
            await Task.WhenAny(service, started.Task).Unwrap();
            await using WebApplication app = await started.Task;
            using var client = new HttpClient { BaseAddress = new(app.Urls.Single()) };
            var route = await client.GetFromJsonAsync<Route<string, string, int>>("/route?from=Depot&to=Harbour");
            const string Changes = """[{ "kind": "CloseEdge", "edge": "bridge" }]""";
            using var content = new StringContent(Changes, Encoding.UTF8, "application/json");
            using var posted = await client.PostAsync("/changes", content);
            Assert.Equal((expected, HttpStatusCode.OK), (route.Distance, posted.StatusCode));
            app.Lifetime.StopApplication();
            await service;
        }
    }

    [Fact]
    public void Replica()
    {
        (var roads, var replica) = (Harbour(), Harbour());

        roads.Committed += (_, changes) => replica.Apply(changes.AsSpan());
        roads.Apply([NetworkChange<string, string, int>.CloseEdge("bridge")]);
        bool isOpen = replica.GetEdge("bridge").IsOpen; // false

        Assert.False(isOpen);
    }

    [Fact]
    public void Saving()
    {
        string path = Path.Combine(_files.Folder, "maze.network");

        var maze = new Network<(int X, int Y), int, int>();
        maze.AddEdge(1, (0, 0), (0, 1), 10, twoWay: true);
        using var router = maze.CreateRouter();
        NetworkFile.Save(maze, path);

        var loaded = NetworkFile.Load<(int X, int Y), int, int>(path);
        using var quickToMake = loaded.CreateRouter();

        Assert.Equal(0, quickToMake.Live.Builder.OrderingCount);
        var links = new Network<Uri, int, int>();
        links.AddVertex(new("https://example.org/"));

        var options = new NetworkFileOptions<Uri, int>
        {
            VertexConverter = new(toText: page => page.AbsoluteUri, parse: text => new Uri(text)),
        };
        NetworkFile.Save(links, path, options);

        Assert.Equal(links.Vertices.AsEnumerable(), NetworkFile.Load<Uri, int, int>(path, options).Vertices);
    }

    [Fact]
    public void SharedNetworkExample()
    {
        var roads = new Network<string, string, int>();
        roads.AddEdge("bridge", "Depot", "Harbour", 10, twoWay: true);
        roads.AddEdge("ferry", "Depot", "Harbour", 50, twoWay: true);
        using var shared = roads.Share(copy => copy.CreateRouter());
        shared.Update(() => roads.CloseEdge("bridge"));
        int? distance = shared.Read(router => router.GetDistances(["Depot"], ["Harbour"])[0, 0]); // 50

        Assert.Equal(50, distance);
    }

    [Fact]
    public void NetworkFileExample()
    {
        var roads = new Network<(int X, int Y), string, int>();
        roads.AddEdge("bridge", (0, 0), (0, 1), 10, twoWay: true);
        using var file = new MemoryStream();
        NetworkFile.Save(roads, file);
        file.Position = 0;
        int count = NetworkFile.Load<(int X, int Y), string, int>(file).VertexCount; // 2

        Assert.Equal(2, count);
    }

    private static Roads Harbour()
    {
        var roads = new Roads();
        roads.AddEdge("bridge", "Depot", "Harbour", 10, twoWay: true);
        roads.AddEdge("ferry", "Depot", "Harbour", 50, twoWay: true);
        return roads;
    }

    private static async Task Serve(string path, string[] args, TaskCompletionSource<WebApplication> started)
    {
        var WebApplication = new Observed(started);

        var roads = NetworkFile.Load<string, string, int>(path);
        using var shared = roads.Share(copy => copy.CreateRouter());

        var app = WebApplication.Create(args);
        app.MapGet("/route", (string from, string to) =>
            shared.Read(router => router.TryGetRoute(from, to, out var route) ? Results.Ok(route) : Results.NotFound()));
        app.MapPost("/changes", (NetworkChange<string, string, int>[] changes) => shared.Update(() =>
        {
            roads.Apply(changes);
            NetworkFile.Save(roads, path);
        }));
        await app.RunAsync();
    }

    /// <summary>Stands in for the class of the guide's code, to learn when and where the service listens.</summary>
    private sealed class Observed(TaskCompletionSource<WebApplication> started)
    {
        public WebApplication Create(string[] args)
        {
            var app = WebApplication.Create(args);
            app.Lifetime.ApplicationStarted.Register(() => Task.Run(() => started.SetResult(app)));
            return app;
        }
    }
}
