using DynamicSssp.Ties;

namespace DynamicSssp.Timetables;

/// <summary>The stops that are reached at one time, and the instant connections between them.</summary>
/// <remarks>A vertex here is the <see cref="Stop{TTime}.Index"/> of a stop.</remarks>
internal sealed class InstantTies<TTime>(Timetable<TTime> timetable) : ITies
    where TTime : struct, IComparable<TTime>
{
    public TTime Now { get; set; }

    public long Scanned { get; private set; }

    public int ParentOf(int vertex)
    {
        int slot = timetable.StopAt(vertex).Parent;
        return slot == Stop<TTime>.NoParent ? -1 : timetable.From(slot).Index;
    }

    public void Detach(int vertex) => timetable.StopAt(vertex).Parent = Stop<TTime>.NoParent;

    public bool TryAttach(int vertex, Func<int, int, bool> isAllowed)
    {
        Stop<TTime> stop = timetable.StopAt(vertex);
        if (!stop.Incoming.StartsAt(Now))
        {
            Scanned++;
            return false;
        }

        int first = stop.Incoming.ResumeAmongFirst(stop.Cursor);
        int position = first;
        do
        {
            Scanned++;
            int slot = stop.Incoming.SlotAt(position);
            Stop<TTime> from = timetable.From(slot);
            if (from.Arrival?.CompareTo(Now) < 0 || isAllowed(from.Index, vertex))
            {
                stop.Parent = slot;
                stop.Cursor = position;
                return true;
            }

            position = stop.Incoming.NextAmongFirst(position);
        }
        while (position != first);

        return false;
    }

    public void ListHeads(int vertex, List<int> heads)
    {
        Stop<TTime> stop = timetable.StopAt(vertex);
        if (!stop.Caught.StartsAt(Now))
        {
            return;
        }

        int position = 0;
        do
        {
            Scanned++;
            int slot = stop.Caught.SlotAt(position);
            if (timetable[slot].IsInstant)
            {
                heads.Add(timetable.To(slot).Index);
            }

            position = stop.Caught.NextAmongFirst(position);
        }
        while (position != 0);
    }
}
