using DynamicSssp.Collections;

namespace DynamicSssp.Undo;

/// <summary>A stack of steps that undo changes.</summary>
/// <remarks>
/// Each type of state has a list of its own, so that a step is no object. A feed of every weight would otherwise keep
/// the garbage collector busy, which stops the readers of a shared network too.
/// </remarks>
internal sealed class Steps
{
    private readonly List<IStepList> _lists = [];

    // For each step, the list that it is in.
    private readonly List<byte> _order = [];

    private interface IStepList
    {
        void RunLast();

        void Clear(bool keepsRoom);
    }

    public int Count => _order.Count;

    public void Push<TState>(TState state, Action<TState> undo)
    {
        int index = 0;
        while (index < _lists.Count && _lists[index] is not StepList<TState>)
        {
            index++;
        }

        if (index == _lists.Count)
        {
            _lists.Add(new StepList<TState>());
        }

        ((StepList<TState>)_lists[index]).Add(state, undo);
        _order.Add(checked((byte)index));
    }

    /// <summary>Runs the last step, and removes it.</summary>
    public void RunLast()
    {
        _lists[_order[^1]].RunLast();
        _order.RemoveAt(_order.Count - 1);
    }

    public void Clear(bool keepsRoom)
    {
        foreach (IStepList list in _lists)
        {
            list.Clear(keepsRoom);
        }

        Arrays.Clear(_order, keepsRoom);
    }

    private sealed class StepList<TState> : IStepList
    {
        private readonly List<(TState State, Action<TState> Undo)> _steps = [];

        public void Add(TState state, Action<TState> undo) => _steps.Add((state, undo));

        public void RunLast()
        {
            (TState state, Action<TState> undo) = _steps[^1];
            undo(state);
            _steps.RemoveAt(_steps.Count - 1);
        }

        public void Clear(bool keepsRoom) => Arrays.Clear(_steps, keepsRoom);
    }
}
