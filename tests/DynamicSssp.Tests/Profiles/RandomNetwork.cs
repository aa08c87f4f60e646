using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Repair;

namespace DynamicSssp.Tests.Profiles;

/// <summary>A small network that makes random changes of every kind, with data for the profiles to read.</summary>
/// <remarks>Its edges join near vertices, so that routes are long and there are loops and parallel edges.</remarks>
internal sealed class RandomNetwork<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly int _vertexCount;
    private readonly TWeight[] _weights;
    private readonly List<IDisposable> _batches = [];
    private readonly List<(NetworkTransaction Scope, ImmutableDictionary<object, int> Versions)> _transactions = [];

    // What the functions read for each edge and each vertex. An undo restores it, as a user's would.
    private ImmutableDictionary<object, int> _versions = ImmutableDictionary<object, int>.Empty;

    public RandomNetwork(int seed, int vertexCount, TWeight[] weights)
    {
        Optimality.IsChecked = true;
        _vertexCount = vertexCount;
        _weights = weights;
        Random = new(seed);
        Network = new(null, null, smallChange: seed % 2 * 16);
        for (int i = vertexCount + Random.Next(2 * vertexCount); i > 0; i--)
        {
            AddEdge();
        }
    }

    public Random Random { get; }

    public Network<int, string, TWeight> Network { get; }

    public bool IsInBatch => _batches.Count > 0;

    public bool IsInTransaction => _transactions.Count > 0;

    public T Any<T>(IReadOnlyList<T> items) => items[Random.Next(items.Count)];

    public TWeight AnyWeight() => Any(_weights);

    public int AnyVertex() => Any(Network.Vertices).Key;

    /// <summary>Makes one random call. The network keeps at least one vertex.</summary>
    public void Change()
    {
        Action change = Random.Next(100) switch
        {
            < 20 => AddEdge,
            < 27 => () => Network.RemoveEdge(AnyEdgeKey()),
            < 42 when Network.EdgeCount > 0 => ToggleEdge,
            < 52 when Network.EdgeCount > 0 => () => Network.SetWeight(Any(Network.Edges).Key, AnyWeight()),
            < 57 when Network.EdgeCount > 0 => () => Refresh(Any(Network.Edges).Key, Network.RefreshEdge),
            < 64 => () => Refresh(AnyVertex(), Network.RefreshVertex),
            < 72 => ToggleVertex,
            < 74 => () => Network.AddVertex(Random.Next(_vertexCount)),
            < 76 => () => RemoveVertices(1),
            < 77 => ReplaceManyVertices,
            < 80 => () => _batches.Add(Network.Batch()),
            < 89 => EndBatch,
            < 93 => () => _transactions.Add((Network.BeginTransaction(), _versions)),
            _ => EndTransaction,
        };
        change();
    }

    /// <summary>Makes some random calls, and ends all batches and transactions that they open.</summary>
    public void ChangeAndSettle(int count)
    {
        for (; count > 0; count--)
        {
            Change();
        }

        while (IsInBatch || IsInTransaction)
        {
            EndBatch();
            EndTransaction();
        }
    }

    /// <summary>Makes the functions of a vehicle, with any mix of turn costs and forbidden sequences.</summary>
    public Vehicle<TWeight> AnyVehicle(bool mayHaveTurns = true)
    {
        int salt = Random.Next();
        int kind = mayHaveTurns ? Random.Next(5) : 0;
        return new(
            edge => Pick(salt, Number(edge.Key), edge.Source, _versions.GetValueOrDefault(edge.Key)) is { } cost
                ? (Number(edge.Key) % 2 == 0 ? cost : edge.Weight)
                : null,
            kind is 0 or 1 or 2
                ? null
                : (from, via, to) => Pick(salt, Number(from), Number(to), via, _versions.GetValueOrDefault(via)),
            kind is 2 or 4 && Network.EdgeCount > 0 ? AnySequences() : []);
    }

    /// <summary>Some edges that join up, open or closed.</summary>
    public List<string> AnyWalk(int maxLength)
    {
        NetworkEdge<int, string, TWeight> edge = Any(Network.Edges);
        List<string> walk = [edge.Key];
        for (int at = edge.Target; walk.Count < maxLength; at = edge.Source == at ? edge.Target : edge.Source)
        {
            if (Network.GetEdgesOf(at).Where(next => next.IsTwoWay || next.Source == at).ToArray() is not [_, ..] edges)
            {
                break;
            }

            edge = Any(edges);
            walk.Add(edge.Key);
        }

        return walk;
    }

    private static int Number(string edge) => edge[0];

    private string AnyEdgeKey() => $"{(char)('A' + Random.Next(4 * _vertexCount))}";

    /// <summary>A weight or null, which depends on the arguments alone.</summary>
    private TWeight? Pick(params int[] values)
    {
        static ulong Mix(ulong sum, int value) => ((sum >> 29) ^ sum ^ (uint)value) * 0x9E3779B97F4A7C15;
        ulong hash = values.Aggregate(1UL, Mix) >> 33;
        return hash % 7 == 0 ? null : _weights[hash / 7 % (ulong)_weights.Length];
    }

    /// <summary>Several pieces of each walk, so that they overlap.</summary>
    private string[][] AnySequences() =>
    [
        .. from walk in Enumerable.Range(0, 1 + Random.Next(_vertexCount)).Select(_ => AnyWalk(maxLength: 7))
           from start in Enumerable.Range(0, 3)
           let sequence = walk.Skip(start).Take(Random.Next(2, 6)).ToArray()
           where sequence.Length >= 2
           select sequence,
    ];

    private void Refresh<TKey>(TKey key, Action<TKey> refresh)
        where TKey : notnull
    {
        _versions = _versions.SetItem(key, Random.Next());
        refresh(key);
    }

    private void AddEdge()
    {
        int source = Random.Next(_vertexCount);
        int target = (source + Random.Next(-2, 4) + (2 * _vertexCount)) % _vertexCount;
        if (AnyEdgeKey() is var key && !Network.ContainsEdge(key))
        {
            Network.AddEdge(key, source, target, AnyWeight(), twoWay: Random.Next(3) > 0);
        }
    }

    private void ToggleEdge()
    {
        string edge = Any(Network.Edges).Key;
        _ = Network.OpenEdge(edge) || (Random.Next(3) > 0 && Network.CloseEdge(edge));
    }

    private void ToggleVertex()
    {
        int vertex = AnyVertex();
        _ = Network.OpenVertex(vertex) || (Random.Next(3) == 0 && Network.CloseVertex(vertex));
    }

    private void RemoveVertices(int count)
    {
        for (; count > 0 && Network.VertexCount > 1; count--)
        {
            Network.RemoveVertex(AnyVertex());
        }
    }

    private void ReplaceManyVertices()
    {
        RemoveVertices(2 * Network.VertexCount / 3);
        for (int i = 2 * _vertexCount; i > 0; i--)
        {
            AddEdge();
        }
    }

    private void EndBatch()
    {
        if (_batches is [.., IDisposable batch])
        {
            _batches.Remove(batch);
            batch.Dispose();
        }
    }

    private void EndTransaction()
    {
        if (_transactions.Count == 0)
        {
            return;
        }

        int depth = Random.Next(_transactions.Count);
        if (depth == _transactions.Count - 1 && Random.Next(3) == 0)
        {
            _transactions[depth].Scope.Commit();
        }
        else
        {
            _versions = _transactions[depth].Versions;
            _transactions[depth].Scope.Dispose();
        }

        _transactions.RemoveRange(depth, _transactions.Count - depth);
    }
}
