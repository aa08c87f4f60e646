using System.Numerics;

namespace DynamicSssp.Networks.Model;

/// <summary>An edge in a bundle. The best comes first: open before closed, then lighter, then added earlier.</summary>
internal readonly record struct Member<TWeight>(int Edge, bool IsClosed, TWeight Weight, long Order)
    : IComparable<Member<TWeight>>
    where TWeight : struct, INumber<TWeight>
{
    public TWeight? WeightIfOpen => IsClosed ? null : Weight;

    public static Member<TWeight> Of(int edge, in EdgeState<TWeight> state) =>
        new(edge, !state.IsOpen, state.Weight, state.Order);

    /// <summary>The open edges of a bundle that are as light as its best edge, which must be open.</summary>
    public static IEnumerable<int> Lightest(SortedSet<Member<TWeight>> members) =>
        members.TakeWhile(member => member.WeightIfOpen == members.Min.Weight).Select(member => member.Edge);

    public int CompareTo(Member<TWeight> other) =>
        (IsClosed, Weight, Order).CompareTo((other.IsClosed, other.Weight, other.Order));
}

/// <summary>An edge of a bundle before and after a change. Null stands for no edge.</summary>
internal readonly record struct MemberChange<TWeight>(Member<TWeight>? Before, Member<TWeight>? After)
    where TWeight : struct, INumber<TWeight>
{
    public void ApplyTo(SortedSet<Member<TWeight>> members)
    {
        if (Before is { } before)
        {
            members.Remove(before);
        }

        if (After is { } after)
        {
            members.Add(after);
        }
    }
}
