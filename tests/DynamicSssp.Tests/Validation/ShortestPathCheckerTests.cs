using FsCheck;
using FsCheck.Fluent;

namespace DynamicSssp.Tests.Validation;

public sealed class ShortestPathCheckerTests
{
    // 0 → 1 → 2 weighs 20, 0 → 2 weighs 30, and 3 is unreachable.
    private static readonly Graph<long> Triangle = Graph.Directed<long>(4, [new(0, 1, 10), new(1, 2, 10), new(0, 2, 30), new(1, 1, 0)]);
    private static readonly GraphUpdate<long> Closure = GraphUpdate.RemoveEdge<long>(1, 2);

    [Theory]
    [InlineData(29L, 0, ViolationKind.TooLow)]
    [InlineData(29L, 0.5, ViolationKind.TooLow)]
    [InlineData(31L, 0, ViolationKind.TooHigh)]
    [InlineData(46L, 0.5, ViolationKind.TooHigh)]
    [InlineData(null, 0.5, ViolationKind.WrongReachability)]
    public void WrongDistance_IsReportedWithUpdateVertexAndBothValues(long? answer, double epsilon, ViolationKind kind)
    {
        Violation<long> violation = Caught(new Faulty(Triangle, 0) { Epsilon = epsilon, BendDistance = d => d == 30 ? answer : d }, Closure);
        Assert.Equal((kind, 1, Closure, 2), (violation.Kind, violation.UpdateCount, violation.LastUpdate, violation.Vertex));
        Assert.Equal((30, answer), (violation.Expected, violation.Actual));
        Assert.Equal($"After update 1 (remove 1 2), at vertex 2: the answer is {(object?)answer ?? "unreachable"}, but the truth is 30.", violation.ToString());
    }

    [Fact]
    public void AnswerAtTheBound_PassesAndSetsTheWorstStretch()
    {
        var checker = new ShortestPathChecker<long>(new Faulty(Triangle, 0) { Epsilon = 0.5, BendDistance = d => d == 30 ? 45 : d }, Triangle, 0);
        Assert.Null(checker.Follow([Closure, GraphUpdate.AddEdge(1, 2, 1L)]));
        Assert.Equal(1.5, checker.WorstStretch);
    }

    [Fact]
    public void OffByOne_BeyondADoublesPrecision_IsCaught()
    {
        Graph<long> graph = Graph.Directed<long>(2, [new(0, 1, 1L << 60)]);
        var faulty = new Faulty(graph, 0) { BendDistance = d => d > 0 ? d + 1 : d };
        Assert.Equal(ViolationKind.TooHigh, new ShortestPathChecker<long>(faulty, graph, 0).Check()?.Kind);
    }

    [Fact]
    public void DistanceToAnUnreachableVertex_IsCaught() =>
        Assert.Equal(ViolationKind.WrongReachability, Caught(new Faulty(Triangle, 0) { BendDistance = d => d ?? 99 }).Kind);

    [Theory]
    [InlineData(19, 19, null)]
    [InlineData(20, 20, null)]
    [InlineData(20, 19, ViolationKind.WrongReachability)]
    [InlineData(19, 20, ViolationKind.WrongReachability)]
    public void MaxDistance_IsInclusiveAndBindsBothWays(long promised, long kept, ViolationKind? kind)
    {
        Graph<long> graph = Graph.Directed(4, Triangle.Edges.Where(edge => edge.Weight > 0));
        var checker = new ShortestPathChecker<long>(new IncrementalEsTree<long>(graph, 0, kept), graph, [0], new() { MaxDistance = promised });
        Assert.Equal(kind, checker.Check()?.Kind);
    }

    [Theory]
    [InlineData(new[] { 0, 2 }, true, null)]
    [InlineData(new[] { 0, 2 }, false, ViolationKind.WrongPath)]
    [InlineData(new[] { 2 }, true, ViolationKind.TooLow)]
    public void SourcesAndDirection_MustBeThePromisedOnes(int[] sources, bool isReversed, ViolationKind? kind)
    {
        var paths = new DynamicShortestPaths<long>(Triangle, [0, 2], new() { Reverse = true });
        Assert.Equal(kind, new ShortestPathChecker<long>(paths, Triangle, sources, new() { Reverse = isReversed }).Check()?.Kind);
    }

    [Fact]
    public void NeedlessOverflow_IsCaught() =>
        Assert.Equal(ViolationKind.TooHigh, Caught(new Faulty(Triangle, 0) { BendDistance = d => d == 20 ? throw new OverflowException() : d }).Kind);

    [Fact]
    public void StalePath_IsCaught()
    {
        Assert.Contains("step 2 of the path is not an edge", Caught(Faulty.WithStalePaths(Triangle, 0), Closure).Reason);
        Assert.Contains("the path weighs 20", Caught(Faulty.WithStalePaths(Triangle, 0), GraphUpdate.SetWeight(0, 2, 5L)).Reason);
    }

    [Theory]
    [InlineData(new[] { 1, 2 }, "does not start at the source")]
    [InlineData(new[] { 0, 1 }, "ends elsewhere")]
    [InlineData(new[] { 0, 1, 1, 2 }, "loop")]
    [InlineData(new[] { 0, 77, 2 }, "not an edge")]
    [InlineData(new int[0], "disagrees")]
    public void WrongPath_IsCaught(int[] wrong, string reason)
    {
        Violation<long> violation = Caught(new Faulty(Triangle, 0) { BendPath = (vertex, path) => vertex == 2 ? [.. wrong] : path });
        Assert.Equal((ViolationKind.WrongPath, 2), (violation.Kind, violation.Vertex));
        Assert.Contains(reason, violation.Reason);
    }

    [Fact]
    public void DroppedUpdate_IsCaughtEvenIfNoDistanceShowsIt()
    {
        Assert.Equal(ViolationKind.WrongGraph, Caught(new Faulty(Triangle, 0) { IgnoresUpdates = true }, GraphUpdate.AddEdge(3, 0, 1L)).Kind);
        Assert.Equal(ViolationKind.WrongGraph, Caught(new Faulty(Triangle, 0) { IgnoresUpdates = true }, GraphUpdate.AddEdge(0, 2, 25L)).Kind);
    }

    [Fact]
    public void Check_WithFewPaths_ReachesEveryVertexInTurn()
    {
        var checker = new ShortestPathChecker<long>(new Faulty(Triangle, 0) { BendPath = (vertex, path) => vertex == 2 ? [0, 2] : path }, Triangle, 0);
        Assert.Equal([null, null, 2, null], Enumerable.Range(0, 4).Select(_ => checker.Check(maxPaths: 1)?.Vertex));
    }

    [Fact]
    public void Apply_RefusedByTheStructure_LeavesTheCheckerInStep()
    {
        var checker = new ShortestPathChecker<long>(new DynamicShortestPaths<long>(Triangle, 0), Triangle, 0);
        Assert.Throws<ArgumentException>(() => checker.Apply(GraphUpdate.SetWeight(2, 0, 1L)));
        Assert.Null(checker.Follow([Closure]));
    }

    [Fact]
    public void Properties_FindAFaultAndShrinkItToAFewSteps()
    {
        Script? smallest = null;
        Property property = Prop.ForAll(Scripts.Script(), script =>
        {
            bool passes = script.Play([[1L, 2, 3]], Faulty.WithStalePaths) is null;
            smallest = passes ? smallest : script;
            return passes;
        });
        Assert.ThrowsAny<Exception>(() => Check.One(Config.QuickThrowOnFailure.WithReplay(1, 3), property));
        Assert.InRange(smallest!.Edges.Length + smallest.Updates.Length, 1, 8);
    }

    private static Violation<long> Caught(Faulty faulty, params GraphUpdate<long>[] updates) =>
        Assert.IsType<Violation<long>>(new ShortestPathChecker<long>(faulty, Triangle, 0).Follow(updates));
}
