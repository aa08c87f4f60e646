using DynamicSssp.Storage;

namespace DynamicSssp.Networks;

/// <summary>The open transactions of a network, and the steps that undo what has changed inside them.</summary>
/// <remarks>
/// No tree needs to be saved. Its routes depend on the network's state alone, so they return when that does.
/// </remarks>
/// <param name="onEnd">Called after each transaction has ended, either way.</param>
internal sealed class UndoLog(Action onEnd)
{
    // The innermost last, each with the number of steps that came before it.
    private readonly List<(NetworkTransaction Transaction, int Start)> _open = [];
    private readonly List<Action> _steps = [];
    private bool _isUndoing;

    public bool IsInTransaction => _open.Count > 0;

    public NetworkTransaction Begin()
    {
        var transaction = new NetworkTransaction(this, depth: _open.Count);
        _open.Add((transaction, _steps.Count));
        return transaction;
    }

    /// <summary>Keeps a step that undoes a change. Outside a transaction this allocates nothing.</summary>
    public void Record<TState>(TState state, Action<TState> undo)
    {
        if (IsInTransaction && !_isUndoing)
        {
            _steps.Add(Bind(state, undo));
        }
    }

    public void Commit(NetworkTransaction transaction)
    {
        if (!IsOpen(transaction))
        {
            throw new InvalidOperationException("The transaction has ended, so it cannot be committed.");
        }

        if (transaction.Depth < _open.Count - 1)
        {
            throw new InvalidOperationException("A transaction inside this one is still open. End that one first.");
        }

        End(transaction.Depth);
    }

    /// <summary>Undoes a transaction and those inside it, unless it has ended.</summary>
    public void RollBack(NetworkTransaction transaction)
    {
        if (!IsOpen(transaction))
        {
            return;
        }

        _isUndoing = true;
        while (_steps.Count > _open[transaction.Depth].Start)
        {
            _steps[^1].Invoke();
            _steps.RemoveAt(_steps.Count - 1);
        }

        _isUndoing = false;
        End(transaction.Depth);
    }

    // A method of its own, as a closure is allocated where the method that holds it starts.
    private static Action Bind<TState>(TState state, Action<TState> undo) => () => undo(state);

    private bool IsOpen(NetworkTransaction transaction) =>
        transaction.Depth < _open.Count && _open[transaction.Depth].Transaction == transaction;

    private void End(int depth)
    {
        _open.RemoveRange(depth, _open.Count - depth);
        if (!IsInTransaction)
        {
            Arrays.ClearAndTrim(_steps);
        }

        onEnd();
    }
}
