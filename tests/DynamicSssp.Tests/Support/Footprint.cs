using System.Reflection;
using System.Runtime.CompilerServices;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Tests.Support;

/// <summary>Counts memory by walking references, so that tests that run at the same time do not disturb it.</summary>
internal static class Footprint
{
    private const BindingFlags AllFields = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>The bytes in all fields and arrays that an object keeps alive.</summary>
    public static long Of(object root) => Reachable(root, _ => true).Sum(SizeOf);

    /// <summary>The same for a structure, without its graph.</summary>
    public static long BeyondTheGraph(object root) => Reachable(root, type => !IsGraph(type)).Sum(SizeOf);

    /// <summary>The total length of the arrays that an object keeps alive.</summary>
    public static long ArrayElements(object root) =>
        Reachable(root, _ => true).OfType<Array>().Sum(array => array.LongLength);

    private static IEnumerable<object> Reachable(object root, Func<Type, bool> isIncluded)
    {
        var seen = new HashSet<object>(ReferenceEqualityComparer.Instance);
        var pending = new Stack<object?>([root]);
        while (pending.TryPop(out object? item))
        {
            if (item is null or Delegate || item.GetType().IsPrimitive || !isIncluded(item.GetType()) || !seen.Add(item))
            {
                continue;
            }

            yield return item;
            foreach (object? part in PartsOf(item))
            {
                pending.Push(part);
            }
        }
    }

    private static IEnumerable<object?> PartsOf(object item) => item switch
    {
        Array array => HoldsReferences(array.GetType().GetElementType()!) ? array.Cast<object?>() : [],
        _ => item.GetType().GetFields(AllFields).Select(field => field.GetValue(item)),
    };

    // A struct has been counted as part of the field or array that holds it.
    private static long SizeOf(object item) => item switch
    {
        Array array => array.LongLength * RuntimeHelpers.SizeOf(array.GetType().GetElementType()!.TypeHandle),
        ValueType => 0,
        _ => item.GetType().GetFields(AllFields).Sum(field => RuntimeHelpers.SizeOf(field.FieldType.TypeHandle)),
    };

    private static bool IsGraph(Type type) =>
        type.Name == typeof(GraphStore<>).Name || type.Name == typeof(Adjacency<>).Name;

    private static bool HoldsReferences(Type type) =>
        !type.IsValueType || (!type.IsPrimitive && type.GetFields(AllFields).Any(field => HoldsReferences(field.FieldType)));
}
