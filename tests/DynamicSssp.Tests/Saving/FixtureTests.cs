using System.Globalization;
using System.Numerics;
using DynamicSssp.Tests.Networks;

namespace DynamicSssp.Tests.Saving;

/// <summary>The files in Fixtures are of format version 2. They must open for good, so never write them again.</summary>
public sealed class FixtureTests
{
    private enum Stop : short
    {
        Depot = -3,
        Mill = 0,
        Harbour = 700,
    }

    [Fact]
    public void Integers()
    {
        Check<int, long, int>("int32-int64", [int.MinValue, 0, int.MaxValue], [long.MinValue, -1, long.MaxValue], 7);
        Check<uint, ulong, long>("uint32-uint64", [0, 1, uint.MaxValue], [0, 128, ulong.MaxValue], 1L << 40);
        Check<sbyte, byte, short>("int8-uint8", [-128, 0, 127], [0, 1, 255], 300);
        Check<short, ushort, uint>("int16-uint16", [short.MinValue, 0, 1], [0, 1, ushort.MaxValue], 300);
        Check<nint, nuint, ulong>("nint-nuint", [-1, 0, 1], [0, 1, 2], 300);
        Check<Int128, UInt128, Int128>("int128-uint128", [Int128.MinValue, 0, 1], [0, 1, UInt128.MaxValue], 300);
    }

    [Fact]
    public void OtherNumbers()
    {
        Check<double, float, double>("float64-float32", [-0.1, 1e300, double.NaN], [0.1f, 2, float.MinValue], 0.1);
        Check<decimal, Half, decimal>("decimal-float16", [-1.50m, 0, decimal.MaxValue], [Half.One, Half.E, default], 0.1m);
        Check<BigInteger, char, float>("bigint-char", [BigInteger.Pow(-7, 99), 0, 1], ['a', '\0', '\uD800'], 0.1f);
    }

    [Fact]
    public void TextGuidsAndEnums()
    {
        Guid[] guids = [Guid.Empty, Guid.AllBitsSet, new("00112233-4455-6677-8899-aabbccddeeff")];
        Check<string, Guid, int>("string-guid", ["", "Café 🚲", "half \uD83D"], guids, 7);
        Check<Stop, DayOfWeek, int>("enum-enum", Enum.GetValues<Stop>(), [0, DayOfWeek.Friday, (DayOfWeek)99], 7);
    }

    [Fact]
    public void Tuples()
    {
        Check<(int, int), (string?, (Stop, bool)), int>(
            "tuple-nested", [(0, 0), (0, 1), (-1, 0)], [(null, (0, true)), ("", (0, true)), ("a", (Stop.Depot, false))], 7);
        Check<ValueTuple<int>, (int, int, int, int, int, int, int, int, string), int>(
            "tuple-long", [new(1), new(2), new(3)], [.. "abc".Select(last => (1, 2, 3, 4, 5, 6, 7, 8, $"{last}"))], 7);
    }

    [Fact]
    public void ConvertedKeys() => Check(
        "text-text",
        [new DateOnly(2026, 1, 1), DateOnly.MinValue, DateOnly.MaxValue],
        [new Version(1, 0), new(1, 1), new(2, 0, 1)],
        7,
        new NetworkFileOptions<DateOnly, Version>
        {
            VertexConverter = new(
                day => day.ToString("O", CultureInfo.InvariantCulture), text => DateOnly.ParseExact(text, "O")),
            EdgeConverter = new(version => version.ToString(), Version.Parse),
        });

    private static void Check<TVertex, TEdge, TWeight>(
        string name,
        TVertex[] vertices,
        TEdge[] edges,
        TWeight weight,
        NetworkFileOptions<TVertex, TEdge>? options = null)
        where TVertex : notnull
        where TEdge : notnull
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        var network = new Network<TVertex, TEdge, TWeight>();
        network.AddEdge(edges[0], vertices[0], vertices[1], weight, twoWay: true);
        network.AddEdge(edges[1], vertices[1], vertices[0], TWeight.Zero);
        network.AddEdge(edges[2], vertices[1], vertices[2], TWeight.One);
        network.CloseEdge(edges[1]);
        network.CloseVertex(vertices[2]);
        network.CreateRouter();
        network.CreateProfile(edge => edge.Weight, (_, _, _) => TWeight.One).CreateRouter();

        string path = Repository.PathOf($"tests/DynamicSssp.Tests/Saving/Fixtures/{name}.network");
        Network<TVertex, TEdge, TWeight> fixture = NetworkFile.Load<TVertex, TEdge, TWeight>(path, options);
        Equality.AssertSameState(network, fixture);
        Assert.True(fixture.CreateRouter().TryGetDistance(vertices[1], vertices[0], out TWeight back) && back == weight);

        using var stream = new MemoryStream();
        NetworkFile.Save(network, stream, options);
        stream.Position = 0;
        Equality.AssertSameState(network, NetworkFile.Load<TVertex, TEdge, TWeight>(stream, options));
    }
}
