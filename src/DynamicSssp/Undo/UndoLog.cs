namespace DynamicSssp.Undo;

/// <summary>Nested transactions, and the steps that undo what has changed inside them.</summary>
/// <remarks>It serves a network's transactions, and the engine's what-ifs, which are never committed.</remarks>
/// <param name="onEnd">Called after each transaction has ended, either way.</param>
/// <param name="beforeEnd">Called before that. If it throws, the transaction stays open.</param>
internal sealed class UndoLog(Action onEnd, Action beforeEnd)
{
    // The innermost last.
    private readonly List<Transaction> _open = [];
    private readonly Steps _steps = new();
    private bool _isUndoing;

    public bool IsInTransaction => _open.Count > 0;

    /// <summary>Whether to keep the memory of large transactions, since more are expected.</summary>
    public bool KeepsRoom { get; set; }

    public Transaction Begin()
    {
        _open.Add(new Transaction(this, depth: _open.Count, firstStep: _steps.Count));
        return _open[^1];
    }

    /// <summary>Keeps a step that undoes a change. Outside a transaction this allocates nothing.</summary>
    public void Record<TState>(TState state, Action<TState> undo)
    {
        if (IsInTransaction && !_isUndoing)
        {
            _steps.Push(state, undo);
        }
    }

    public void Commit(Transaction transaction)
    {
        ThrowIfUncommittable(transaction);
        beforeEnd();
        End(transaction.Depth);
    }

    public void ThrowIfUncommittable(Transaction transaction)
    {
        if (!IsOpen(transaction))
        {
            throw new InvalidOperationException("The transaction has ended, so it cannot be committed.");
        }

        if (transaction.Depth < _open.Count - 1)
        {
            throw new InvalidOperationException("A transaction inside this one is still open. End that one first.");
        }
    }

    /// <summary>Undoes a transaction and those inside it, unless it has ended.</summary>
    public void RollBack(Transaction transaction)
    {
        if (!IsOpen(transaction))
        {
            return;
        }

        beforeEnd();
        _isUndoing = true;
        while (_steps.Count > transaction.FirstStep)
        {
            _steps.RunLast();
        }

        _isUndoing = false;
        End(transaction.Depth);
    }

    private bool IsOpen(Transaction transaction) =>
        transaction.Depth < _open.Count && _open[transaction.Depth] == transaction;

    private void End(int depth)
    {
        _open.RemoveRange(depth, _open.Count - depth);
        if (!IsInTransaction)
        {
            _steps.Clear(KeepsRoom);
        }

        onEnd();
    }
}
