using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Formats;
using static System.FormattableString;

namespace DynamicSssp.Cli;

/// <summary>
/// Applies the update files to a structure, validates if asked to, and blames any failure on a file and line.
/// </summary>
internal abstract class Replay<TWeight>(Input input, string structureName, ProgressBar progress)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    // A check costs a whole Dijkstra. A file's checks are spaced to visit about this many vertices and edges in all.
    private const long WorkPerFile = 10_000_000;

    public int CheckCount { get; private set; }

    public List<FormattableString> Warnings { get; } = [];

    protected Input Input => input;

    protected abstract IGraphView<TWeight> CurrentGraph { get; }

    public void Run()
    {
        CheckIfAsked(input.GraphName);
        foreach ((string path, UpdateFile file) in input.UpdateFiles)
        {
            progress.Begin($"{structureName}: {Path.GetFileName(path)}");
            ApplyFile(path, file);
        }
    }

    /// <summary>Whether there is such an edge after the updates so far.</summary>
    protected virtual bool HasEdge(int source, int target) => CurrentGraph.TryGetWeight(source, target, out _);

    /// <summary>Why the structure cannot take an update; null if it can.</summary>
    protected virtual string? ObjectionTo(GraphUpdate<TWeight> update) => null;

    protected abstract void Apply(GraphUpdate<TWeight> update);

    /// <summary>Compares the structure with a plain Dijkstra. Returns where and how it is wrong, or null.</summary>
    protected abstract string? Check();

    protected static void ThrowIfWrong(string place, string? fault)
    {
        if (fault is not null)
        {
            throw new CommandException($"{place}: validation failed {fault}", ExitCode.ValidationFailed);
        }
    }

    private void ApplyFile(string path, UpdateFile file)
    {
        ImmutableArray<GraphUpdate<TWeight>> updates = file.ToUpdates<TWeight>();
        if (updates.IsEmpty)
        {
            Warnings.Add($"{path}: warning: the file has no updates");
        }

        long size = (long)CurrentGraph.VertexCount + CurrentGraph.EdgeCount + updates.Length;
        long spacing = Math.Max(1, updates.Length * size / WorkPerFile);
        List<long> idleRemovals = [];
        for (int i = 0; i < updates.Length; i++)
        {
            GraphUpdate<TWeight> update = updates[i];
            long line = file.GetLineNumber(i);
            if (update.Kind == GraphUpdateKind.RemoveEdge && !HasEdge(update.Source, update.Target))
            {
                idleRemovals.Add(line);
            }

            if (RefusalOf(update) is { } refusal)
            {
                throw new CommandException($"{path}:{line}: {refusal}");
            }

            Apply(update);
            progress.Report((double)i / updates.Length);
            if ((updates.Length - 1 - i) % spacing == 0)
            {
                CheckIfAsked(Invariant($"{path}:{line}"));
            }
        }

        if (idleRemovals is [long firstLine, ..])
        {
            Warnings.Add(
                $"{path}:{firstLine}: warning: there is no such edge to remove ({idleRemovals.Count} in this file)");
        }
    }

    private string? RefusalOf(GraphUpdate<TWeight> update)
    {
        if (update.Kind == GraphUpdateKind.SetWeight && !HasEdge(update.Source, update.Target))
        {
            string source = input.Names[update.Source];
            string target = input.Names[update.Target];
            return $"there is no edge from {source} to {target} to set; 'add' makes one";
        }

        return ObjectionTo(update);
    }

    private void CheckIfAsked(string place)
    {
        if (input.Query.Validate)
        {
            CheckCount++;
            ThrowIfWrong(place, Check());
        }
    }
}
