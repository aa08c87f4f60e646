using System.Numerics;
using DynamicSssp.Validation;

namespace DynamicSssp.Cli;

/// <summary>Replays the updates, one at a time, on a structure with one source.</summary>
internal sealed class TreeReplay<TWeight>(
    Input input, Algorithm algorithm, Graph<TWeight> graph, IShortestPaths<TWeight> paths, ProgressBar progress)
    : Replay<TWeight>(input, algorithm.Name, progress)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private const int PathsPerCheck = 256;

    private readonly ShortestPathChecker<TWeight>? _checker =
        input.Query.Validate ? new(paths, graph, input.Source) : null;

    public double WorstStretch => _checker?.WorstStretch ?? 1;

    protected override IGraphView<TWeight> CurrentGraph => paths.CurrentGraph;

    protected override string? ObjectionTo(GraphUpdate<TWeight> update) => algorithm.ObjectionTo(update, paths);

    protected override void Apply(GraphUpdate<TWeight> update)
    {
        if (_checker is null)
        {
            update.ApplyTo(paths);
        }
        else
        {
            _checker.Apply(update);
        }
    }

    protected override string? Check() => _checker?.Check(PathsPerCheck) is { } violation
        ? $"at vertex {Input.Names[violation.Vertex]}: {violation.Reason}"
        : null;
}
