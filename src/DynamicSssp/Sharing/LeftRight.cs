namespace DynamicSssp.Sharing;

/// <summary>Lets readers use one of two copies while a writer changes the other.</summary>
/// <remarks>This is Left-Right, by Ramalhete and Correia. A reader retries only after a swap.</remarks>
internal abstract class LeftRight<TViews>
{
    // Null once closed.
    private Copy<TViews>? _current;

    public abstract void Update(Action change);

    public abstract void Close();

    public TResult Read<TArgument, TResult>(Func<Copy<TViews>, TArgument, TResult> query, TArgument argument)
    {
        while (true)
        {
            Copy<TViews>? copy = Volatile.Read(ref _current);
            ObjectDisposedException.ThrowIf(copy is null, typeof(SharedNetwork<TViews>));
            int ticket = copy.Readers.Arrive();
            Reading.Depth++;
            try
            {
                // If it is still current, the writer's wait after the next swap is sure to see this reader.
                if (copy == Volatile.Read(ref _current))
                {
                    return query(copy, argument);
                }
            }
            finally
            {
                Reading.Depth--;
                copy.Readers.Leave(ticket);
            }
        }
    }

    /// <summary>Sends all further readers to a copy.</summary>
    protected void Publish(Copy<TViews>? copy) => Interlocked.Exchange(ref _current, copy);
}
