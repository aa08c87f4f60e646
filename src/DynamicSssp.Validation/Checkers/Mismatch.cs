using static System.FormattableString;

namespace DynamicSssp.Validation;

/// <summary>A wrong answer that a checker for widest paths, vertex weights or arrivals has found. Immutable.</summary>
public sealed class Mismatch
{
    internal Mismatch(int vertex, FormattableString reason)
    {
        Vertex = vertex;
        Reason = Invariant(reason);
    }

    /// <summary>The vertex or stop whose answer is wrong.</summary>
    public int Vertex { get; }

    /// <summary>What is wrong, with both values, for people to read.</summary>
    public string Reason { get; }

    /// <summary>Gives the vertex and the reason in one sentence.</summary>
    /// <returns>The sentence.</returns>
    public override string ToString() => Invariant($"At vertex {Vertex}: {Reason}.");

    internal static Mismatch OfValues(int vertex, object? answer, object? truth) =>
        new(vertex, $"the answer is {answer ?? "unreachable"}, but the truth is {truth ?? "unreachable"}");

    /// <summary>Judges each vertex in turn, up to the first that is wrong.</summary>
    internal static Mismatch? First(int count, Func<int, Mismatch?> judge) =>
        Enumerable.Range(0, count).Select(judge).FirstOrDefault(found => found is not null);
}
