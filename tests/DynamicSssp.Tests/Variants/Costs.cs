using System.Reflection;

namespace DynamicSssp.Tests.Variants;

/// <summary>Measures of cost that depend neither on the clock nor on the tests that run alongside.</summary>
internal static class Costs
{
    private const BindingFlags Fields = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>How much a counter grows during an action.</summary>
    public static long Growth(Func<long> counter, Action action)
    {
        long before = counter();
        action();
        return counter() - before;
    }

    /// <summary>The bytes that an action allocates when it runs for the second time.</summary>
    public static long Allocated(Action action)
    {
        action();
        return Growth(GC.GetAllocatedBytesForCurrentThread, action);
    }

    /// <summary>The total length of the arrays that an object keeps alive.</summary>
    public static long ArrayElements(object root)
    {
        var seen = new HashSet<object>(ReferenceEqualityComparer.Instance);
        var pending = new Stack<object?>([root]);
        long count = 0;
        while (pending.TryPop(out object? item))
        {
            if (item is null or Delegate || item.GetType().IsPrimitive || !seen.Add(item))
            {
                continue;
            }

            if (item is Array array)
            {
                count += array.Length;
                foreach (object? element in array)
                {
                    pending.Push(element);
                }
            }
            else
            {
                foreach (FieldInfo field in item.GetType().GetFields(Fields))
                {
                    pending.Push(field.GetValue(item));
                }
            }
        }

        return count;
    }
}
