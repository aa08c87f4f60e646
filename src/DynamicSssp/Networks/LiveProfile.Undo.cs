using System.Runtime.ExceptionServices;
using DynamicSssp.Networks.Model;
using DynamicSssp.Networks.Turns;

namespace DynamicSssp.Networks;

// The steps that change a profile. Each records the step that undoes it.
internal sealed partial class LiveProfile<TVertex, TEdge, TWeight>
{
    // Not null while an undo goes back to before the profile was made: the edges whose old costs it has never seen.
    private HashSet<int>? _unseenEdges;
    private ExceptionDispatchInfo? _failureInUndo;

    /// <summary>Marks the point in the open transactions before which the profile has recorded no steps.</summary>
    public void RecordCreation() => Record(0, static (profile, _) => profile._unseenEdges = []);

    /// <summary>Follows after an edge has been added, weighed or refreshed, or that has been undone.</summary>
    public void OnEdgeWeighed(int edge) => _unseenEdges?.Add(edge);

    /// <summary>Follows each undo. That cannot be refused, so a function that fails counts as null.</summary>
    /// <returns>The first such failure.</returns>
    public ExceptionDispatchInfo? AskUnseenEdges()
    {
        if (_unseenEdges is null)
        {
            return null;
        }

        Array.ForEach([.. _unseenEdges.Where(_network.EdgeKeys.IsInUse)], AskNewEdge);
        ApplyAnswers();
        ExceptionDispatchInfo? failure = _failureInUndo;
        (_unseenEdges, _failureInUndo) = (null, null);
        RecordCreation();
        return failure;
    }

    /// <summary>Stops following the network. An open transaction may still hold its steps.</summary>
    public void Close()
    {
        View.Close();
        (_functions, _arcs) = (null, null);
    }

    private TAnswer? Ask<TQuestion, TAnswer>(
        Func<CostFunctions<TVertex, TEdge, TWeight>, TQuestion, TAnswer?> ask, TQuestion question)
        where TAnswer : struct
    {
        try
        {
            return ask(_functions!, question);
        }
        catch (Exception failure) when (_unseenEdges is not null)
        {
            _failureInUndo ??= ExceptionDispatchInfo.Capture(failure);
            return null;
        }
    }

    private void SetCost(DirectedEdge directed, TWeight? cost)
    {
        if (Arcs.Costs[directed] is var before && before != cost)
        {
            OnCostChanged(directed.Edge);
            Arcs.SetCost(directed, cost);
            Record((directed, before), static (profile, step) => profile.SetCost(step.directed, step.before));
        }
    }

    private void SetTurnCost(DirectedEdge from, DirectedEdge to, TWeight? cost)
    {
        var turns = (TurnGraph<TWeight>)Arcs;
        bool exists = turns.Contains(from.Edge) && turns.Contains(to.Edge);
        if (exists && turns.TurnCost(from, to) is var before && before != cost)
        {
            OnCostChanged(to.Edge);
            turns.SetTurnCost(from, to, cost);
            Record((from, to, before), static (profile, step) => profile.SetTurnCost(step.from, step.to, step.before));
        }
    }

    private void OnCostChanged(int edge)
    {
        _network.Version++;
        _network.Followers.OnEdgeTouched(edge);
    }

    private void AddStates(int edge, int letter)
    {
        if (Arcs is TurnGraph<TWeight> turns && !turns.Contains(edge))
        {
            turns.AddEdge(edge, letter);
            Record(edge, static (profile, edge) => profile.RemoveStates(edge));
        }
    }

    private void RemoveStates(int edge)
    {
        var turns = (TurnGraph<TWeight>)Arcs;
        int letter = turns.States.LetterOf(edge);
        turns.RemoveEdge(edge);
        Record((edge, letter), static (profile, step) => profile.AddStates(step.edge, step.letter));
    }

    /// <summary>What is asked after an undo is as old as the profile, and so is not undone by an outer one.</summary>
    private void Record<TState>(TState state, Action<LiveProfile<TVertex, TEdge, TWeight>, TState> undo)
    {
        if (_unseenEdges is null)
        {
            _network.UndoLog.Record((profile: this, state, undo), static step =>
            {
                if (step.profile._arcs is not null)
                {
                    step.undo(step.profile, step.state);
                }
            });
        }
    }
}
