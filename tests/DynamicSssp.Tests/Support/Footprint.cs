using System.Reflection;
using System.Runtime.CompilerServices;

namespace DynamicSssp.Tests.Support;

/// <summary>Counts memory by walking references, so that tests that run at the same time do not disturb it.</summary>
internal static class Footprint
{
    private const BindingFlags AllFields = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>The bytes in all arrays that an object keeps alive.</summary>
    public static long Of(object root)
    {
        var seen = new HashSet<object>(ReferenceEqualityComparer.Instance);
        var pending = new Stack<object?>([root]);
        long bytes = 0;
        while (pending.TryPop(out object? item))
        {
            if (item is null or Delegate || item.GetType().IsPrimitive || !seen.Add(item))
            {
                continue;
            }

            if (item is not Array array)
            {
                Array.ForEach(item.GetType().GetFields(AllFields), field => pending.Push(field.GetValue(item)));
                continue;
            }

            Type element = array.GetType().GetElementType()!;
            bytes += array.LongLength * RuntimeHelpers.SizeOf(element.TypeHandle);
            foreach (object? part in HoldsReferences(element) ? array : Array.Empty<object>())
            {
                pending.Push(part);
            }
        }

        return bytes;
    }

    private static bool HoldsReferences(Type type) =>
        !type.IsValueType || (!type.IsPrimitive && type.GetFields(AllFields).Any(field => HoldsReferences(field.FieldType)));
}
