namespace DynamicSssp.Undo;

/// <summary>The changes since some point of an <see cref="UndoLog"/>. Disposing it undoes them.</summary>
/// <param name="log">The log.</param>
/// <param name="depth">How many transactions were open when this one began.</param>
/// <param name="firstStep">How many steps the log had then.</param>
internal sealed class Transaction(UndoLog log, int depth, int firstStep) : IDisposable
{
    public int Depth => depth;

    public int FirstStep => firstStep;

    public void Commit() => log.Commit(this);

    public void Dispose() => log.RollBack(this);
}
