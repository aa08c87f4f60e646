using DynamicSssp.Tests.Networks;
using DynamicSssp.Tests.Profiles;

namespace DynamicSssp.Tests.Sharing;

public sealed class SharedInputTests : IDisposable
{
    private readonly Network<char, string, int> _roads = Streets.Of("ab bc ac");
    private readonly SharedNetwork<Views> _shared;
    private int _toll;
    private int _callsUntilFailure = -1;
    private int _viewCount;

    public SharedInputTests() => _shared = _roads.Share(copy =>
    {
        _viewCount++;
        var profile = copy.CreateProfile(edge => edge is { Key: "ac", Source: 'a' } ? Toll(edge.Weight) : edge.Weight);
        var router = profile.CreateRouter();
        return new Views(copy, router, profile.PathsFrom(['a'], new() { TrackChanges = true }), router.Watch<int>());
    });

    private int Distance => _shared.Read(views => views.Tree.Route('c').Distance);

    public void Dispose() => _shared.Dispose();

    [Fact]
    public void ChangeOutsideUpdate_IsRefused_UntilTheSharingEnds()
    {
        Action[] changes =
        [
            () => _roads.OpenEdge("ab"), () => _roads.AddVertex('a'), () => _roads.RemoveEdge("x"), () => _roads.Batch(),
            () => _roads.RefreshEdge("ab"), () => _roads.BeginTransaction(), () => _roads.Apply([]),
            () => _roads.Share(_ => 0),
            () => _shared.Update(() => Task.Factory.StartNew(_roads.Batch, TaskCreationOptions.LongRunning).Wait()),
        ];
        Assert.All(changes, change => Assert.IsType<InvalidOperationException>(Record.Exception(change).GetBaseException()));
        _shared.Dispose();
        Assert.True(_roads.CloseEdge("ab"));
        Assert.Throws<ObjectDisposedException>(() => Distance);
        Assert.Throws<ObjectDisposedException>(() => _shared.Update(() => { }));
    }

    [Fact]
    public void Reader_MayChangeNeitherTheNetworkNorTheViews()
    {
        Action<Views>[] changes =
        [
            _ => _shared.Update(() => _roads.CloseEdge("ac")), _ => _shared.Dispose(), _ => _roads.CloseEdge("ac"),
            views => views.Copy.CloseEdge("ac"), views => views.Copy.PathsFrom([]), views => views.Router.Dispose(),
            views => views.Tree.AddSource('c'), views => views.Tree.TakeChanges(), views => views.Tree.Dispose(),
            views => views.Router.Watch<int>(), views => views.Watch.Dispose(), views => views.Copy.Share(_ => 0),
        ];
        Assert.All(changes, change => Assert.IsType<InvalidOperationException>(
            _shared.Read(views => Record.Exception(() => change(views)))));
        Assert.Equal(1, Distance);
    }

    [Fact]
    public void UpdateThatFails_IsUndoneWhole_AndIsNotAnnounced()
    {
        _roads.Committed += (_, _) => Assert.Fail("Nothing was committed.");
        IDisposable? leftOpen = null;
        Action[] endings =
        [
            () => _roads.CloseEdge("unknown"), () => _roads.SetWeight("ac", 1000), () => _roads.BeginTransaction(),
            _shared.Dispose, () => leftOpen = _roads.Batch(),
        ];
        Assert.All(endings, ending => Assert.True(
            Record.Exception(() => _shared.Update(new Action(() => _roads.RemoveVertex('b')) + ending))
                is ArgumentException or InvalidOperationException));
        leftOpen!.Dispose();
        Equality.AssertSameState(Streets.Of("ab bc ac"), _roads);
        Assert.Equal((3, 2), (_shared.Read(views => views.Copy.VertexCount), _viewCount));
    }

    [Fact]
    public void UpdateInsideAnUpdate_IsPartOfIt()
    {
        _shared.Update(() =>
        {
            _shared.Update(() => _roads.CloseEdge("ac"));
            Assert.Equal(1, Distance);
        });
        Assert.Equal(2, Distance);
    }

    [Fact]
    public void Handler_SeesTheUpdate_AndItsFailureUndoesNothing()
    {
        int seen = 0;
        _roads.Committed += (_, _) => seen = Distance;
        _roads.Committed += (_, _) => _shared.Update(() => _roads.OpenEdge("ac"));
        Assert.Throws<InvalidOperationException>(() => _shared.Update(() => _roads.CloseEdge("ac")));
        Assert.Throws<InvalidOperationException>(() => _shared.Update(() => _roads.SetWeight("ab", 2)));
        Assert.Equal((3, 3), (seen, Distance));
    }

    [Fact]
    public void Refresh_ReachesBothCopies()
    {
        _shared.Update(() =>
        {
            _toll = 9;
            _roads.RefreshEdge("ac");
        });
        Assert.Equal(2, Distance);
        _shared.Update(() => _roads.AddVertex('z'));
        Assert.Equal(2, Distance);
    }

    [Fact]
    public void CopyThatFailsAfterTheSwap_IsMadeAgain_WithTheTrips()
    {
        _shared.Read(views => Record.Exception(() => views.Watch.Set(7, 'a', 'c')));
        _callsUntilFailure = 1;
        _shared.Update(() => _roads.SetWeight("ac", 5));
        _shared.Update(() => _roads.SetWeight("ab", 2));
        Assert.Equal((3, 3), (Distance, _viewCount));
        Assert.Equal(new(7, IsRerouted: true), _shared.Read(views => views.Watch.TakeChanges().Single()));
    }

    [Fact]
    public void ViewsThatFailOrChangeTheNetwork_LeaveItUnshared()
    {
        Network<char, string, int> roads = Streets.Of("ab");
        Assert.Throws<InvalidOperationException>(() => roads.Share(copy => copy.CloseEdge("ab")));
        Assert.Throws<InvalidOperationException>(() => roads.Share(_ => roads.CloseEdge("ab")));
        Assert.True(roads.CloseEdge("ab"));
    }

    private int Toll(int weight) => _callsUntilFailure-- == 0 || weight == 1000 ? -1 : weight + _toll;

    private sealed record Views(
        Network<char, string, int> Copy,
        NetworkRouter<char, string, int> Router,
        NetworkPaths<char, string, int> Tree,
        TripWatch<int, char, string, int> Watch);
}
