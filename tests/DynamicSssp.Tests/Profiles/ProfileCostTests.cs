using DynamicSssp.Routing;
using DynamicSssp.Routing.Hierarchies;

namespace DynamicSssp.Tests.Profiles;

/// <summary>What profiles cost, by counts of work.</summary>
public sealed class ProfileCostTests
{
    private const int Side = 40;

    private readonly Network<int, int, long> _grid = new();

    public ProfileCostTests()
    {
        var random = new Random(1);
        for (int cell = 0; cell < Side * Side; cell++)
        {
            foreach (int next in ((int[])[cell + 1, cell + Side]).Where(next => next < Side * Side))
            {
                if (next != cell + 1 || next % Side > 0)
                {
                    _grid.AddEdge(_grid.EdgeCount, cell, next, random.Next(1, 100), twoWay: true);
                }
            }
        }
    }

    [Fact]
    public void ProfilesWithoutTurns_ShareOneOrderAndOneContraction_EvenAfterARenumbering()
    {
        using var lorry = _grid.CreateProfile(edge => 3 * edge.Weight).CreateRouter();
        using var own = _grid.CreateRouter();
        using var bicycle = _grid.CreateProfile(_ => 1).CreateRouter(new RouterOptions(), own.Order);
        Assert.Same(own.Live, Assert.Single(_grid.Followers.Hierarchies));
        Assert.Equal((1, 1), (own.Live.Builder.OrderingCount, own.Live.BuildCount));

        object graph = _grid.Graph;
        Assert.All(Enumerable.Range(0, Side * Side * 9 / 10), cell => _grid.RemoveVertex(cell));
        Assert.NotSame(graph, _grid.Graph);
        Assert.Equal(3, Assert.Single(_grid.Followers.Hierarchies).Indexes.Count);
    }

    [Fact]
    public void RouterWithAnotherLimitOrOrder_GetsAHierarchyOfItsOwn()
    {
        using var own = _grid.CreateRouter();
        using var profile = _grid.CreateProfile(edge => edge.Weight);
        Assert.False(profile.CreateRouter(new() { MaxBytes = 0 }).HasHierarchy);
        int[] swapped = [own.Order[1], own.Order[0], .. own.Order[2..]];
        Assert.Equal(swapped, profile.CreateRouter(new RouterOptions(), swapped).Order);
    }

    [Fact]
    public void ClosuresAndTurnCosts_ArePartialUpdates()
    {
        const int Count = 200;
        long penalty = 1;
        using var router = _grid.CreateProfile(edge => edge.Weight, (_, _, _) => penalty).CreateRouter();
        Hierarchy hierarchy = router.Live.Hierarchy!;
        int arcCount = hierarchy.ArcCount;
        var random = new Random(2);
        for (int i = 0; i < Count; i++)
        {
            (int edge, int vertex) = (random.Next(_grid.EdgeCount), random.Next(_grid.VertexCount));
            Assert.True(_grid.CloseEdge(edge) && _grid.OpenEdge(edge));
            Assert.True(_grid.CloseVertex(vertex) && _grid.OpenVertex(vertex));
            penalty = random.Next(50);
            _grid.RefreshVertex(vertex);
        }

        Assert.Same(hierarchy, router.Live.Hierarchy);
        Assert.Equal(arcCount, hierarchy.ArcCount);

        // On a grid, a junction in the top separator can be as much work as all weights.
        Assert.InRange(router.Index.CustomizationCount, 1, Count / 40);
    }

    [Fact]
    public void StoredOrderOfARouterWithTurns_GivesNearlyAsSmallAHierarchy()
    {
        using var profile = _grid.CreateProfile(edge => edge.Weight, (_, _, _) => 1);
        using var first = profile.CreateRouter();
        using var second = profile.CreateRouter(new RouterOptions(), first.Order);
        Assert.Equal(first.Order, second.Order.AsEnumerable());
        Assert.InRange(second.Live.Hierarchy!.ArcCount, 1, 1.3 * first.Live.Hierarchy!.ArcCount);
    }

    [Fact]
    public void EdgeThatIsRemovedAndComesBack_CostsARouterWithTurnsNoNewArc()
    {
        using var router = _grid.CreateProfile(edge => edge.Weight, (_, _, _) => 1).CreateRouter();
        LiveHierarchy<long> live = router.Live;
        int arcCount = live.Hierarchy!.ArcCount;
        for (int cell = 0; cell < Side * Side; cell += 37)
        {
            using NetworkTransaction trial = _grid.BeginTransaction();
            _grid.RemoveVertex(cell);
        }

        Assert.Equal((1, arcCount), (live.BuildCount, live.Hierarchy.ArcCount));
    }

    [Fact]
    public void NewEdgeAtAHub_AsksOnlyForItsOwnTurns()
    {
        const int Degree = 200;
        var star = new Network<int, int, long>();
        int askCount = 0;
        using var router = star.CreateProfile(edge => edge.Weight, (_, _, _) => ++askCount).CreateRouter();
        Assert.All(Enumerable.Range(1, Degree), leaf => star.AddEdge(leaf, 0, leaf, 1, twoWay: true));
        Assert.Equal((Degree * Degree) + Degree, askCount);
        Assert.True(router.TryGetDistance(1, Degree, out _));
    }

    [Fact]
    public void OneWayHub_CostsARouterWithTurnsNothingQuadratic()
    {
        const int Count = 50_000;
        var wheel = new Network<int, int, long>();
        for (int rim = 0; rim < Count; rim++)
        {
            wheel.AddEdge(2 * rim, -1, rim, 1 + rim);
            wheel.AddEdge((2 * rim) + 1, rim, (rim + 1) % Count, 0);
        }

        using var router = wheel.CreateProfile(edge => edge.Weight, (_, _, _) => 0).CreateRouter();
        Assert.Equal((false, true, 1), (router.HasHierarchy, router.TryGetDistance(-1, 7, out long found), found));
    }

    [Fact]
    public void EachTurn_IsAskedForOnce_HoweverManySequencesItIsIn()
    {
        List<(int, int, int)> asked = [];
        long? TurnCost(int from, int via, int to)
        {
            asked.Add((from, via, to));
            return 1;
        }

        _grid.CreateProfile(edge => edge.Weight, TurnCost, [[0, 2, 4], [3, 2, 5], [0, 3]]);
        Assert.Equal(_grid.Vertices.Sum(vertex => Math.Pow(_grid.GetEdgesOf(vertex.Key).Length, 2)), asked.Count);
        Assert.Distinct(asked);
    }

    [Fact]
    public void NextStepWithTurns_AllocatesNothing()
    {
        using var field = _grid.CreateProfile(edge => edge.Weight, (_, _, _) => 1, [[0, 2, 4]]).PathsTo([0]);
        int Walk()
        {
            field.TryGetNextStep((Side * Side) - 1, out int edge, out int at);
            int stepCount = 1;
            while (field.TryGetNextStep(at, [edge], out edge, out at))
            {
                stepCount++;
            }

            return stepCount;
        }

        Assert.InRange(Walk(), (2 * Side) - 2, Side * Side);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Walk();
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void WeightsWhoseSumPasses32Bits_KeepTheNarrowLaneWhileNoPathCan()
    {
        const long Heavy = int.MaxValue / (Side * Side + 1);
        using var router = _grid.CreateProfile(edge => edge.Weight + Heavy - 100).CreateRouter();
        Assert.Equal(2 * (sizeof(uint) + sizeof(int)), router.Index.BytesPerEntry);
        _grid.SetWeight(0, int.MaxValue);
        _grid.CloseEdge(1);
        Assert.Equal((true, int.MaxValue + Heavy - 100), (router.TryGetDistance(0, 1, out long distance), distance));
    }
}
