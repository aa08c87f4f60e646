using System.Reflection;
using System.Runtime.CompilerServices;
using DynamicSssp.Storage;

namespace DynamicSssp.Tests.EsTrees;

/// <summary>Adds up the fields and arrays that a structure holds. Other tests cannot disturb the figure.</summary>
internal static class Footprint
{
    private const BindingFlags AllFields = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>The bytes that can be reached from an object, without its graph and without object headers.</summary>
    public static long BeyondTheGraph(object root) => BytesBehind(root, new(ReferenceEqualityComparer.Instance));

    private static long BytesBehind(object? value, HashSet<object> seen)
    {
        if (value is null || value.GetType().IsPrimitive || IsGraph(value.GetType()) || !seen.Add(value))
        {
            return 0;
        }

        Type type = value.GetType();
        if (value is Array array)
        {
            Type element = type.GetElementType()!;
            long behind = HoldsReferences(element) ? array.Cast<object?>().Sum(item => BytesBehind(item, seen)) : 0;
            return (array.LongLength * SizeOf(element)) + behind;
        }

        // A struct has been counted as part of the field or array that holds it.
        FieldInfo[] fields = type.GetFields(AllFields);
        long own = type.IsValueType ? 0 : fields.Sum(field => SizeOf(field.FieldType));
        return own + fields.Sum(field => BytesBehind(field.GetValue(value), seen));
    }

    private static int SizeOf(Type type) => RuntimeHelpers.SizeOf(type.TypeHandle);

    private static bool HoldsReferences(Type type) =>
        !type.IsValueType
        || (!type.IsPrimitive && type.GetFields(AllFields).Any(field => HoldsReferences(field.FieldType)));

    private static bool IsGraph(Type type) => type.Name == typeof(GraphStore<>).Name
        || type.Name == typeof(Adjacency<>).Name;
}
