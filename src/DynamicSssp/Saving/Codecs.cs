using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace DynamicSssp.Saving;

/// <summary>The types that can be saved without a converter. Their names and forms are part of the format.</summary>
internal static class Codecs
{
    private const DynamicallyAccessedMemberTypes Constructors = DynamicallyAccessedMemberTypes.PublicConstructors;

    private static readonly Dictionary<Type, Codec> Simple = new()
    {
        [typeof(bool)] = Codec.Of<bool>(
            "bool", (writer, value) => writer.WriteByte(value ? (byte)1 : (byte)0), reader => reader.ReadIndex(2) == 1),
        [typeof(char)] = Unsigned<char>("char"),
        [typeof(byte)] = Unsigned<byte>("uint8"),
        [typeof(ushort)] = Unsigned<ushort>("uint16"),
        [typeof(uint)] = Unsigned<uint>("uint32"),
        [typeof(ulong)] = Unsigned<ulong>("uint64"),
        [typeof(nuint)] = Unsigned<nuint>("nuint"),
        [typeof(sbyte)] = Signed<sbyte>("int8"),
        [typeof(short)] = Signed<short>("int16"),
        [typeof(int)] = Signed<int>("int32"),
        [typeof(long)] = Signed<long>("int64"),
        [typeof(nint)] = Signed<nint>("nint"),
        [typeof(Int128)] = Digits<Int128>("int128"),
        [typeof(UInt128)] = Digits<UInt128>("uint128"),
        [typeof(BigInteger)] = Digits<BigInteger>("bigint"),
        [typeof(decimal)] = Digits<decimal>("decimal"),
        [typeof(Half)] = Codec.Of<Half>(
            "float16",
            (writer, value) => writer.WriteFixed(BitConverter.HalfToUInt16Bits(value), 2),
            reader => BitConverter.UInt16BitsToHalf((ushort)reader.ReadFixed(2))),
        [typeof(float)] = Codec.Of<float>(
            "float32",
            (writer, value) => writer.WriteFixed(BitConverter.SingleToUInt32Bits(value), 4),
            reader => BitConverter.UInt32BitsToSingle((uint)reader.ReadFixed(4))),
        [typeof(double)] = Codec.Of<double>(
            "float64",
            (writer, value) => writer.WriteFixed(BitConverter.DoubleToUInt64Bits(value), 8),
            reader => BitConverter.UInt64BitsToDouble(reader.ReadFixed(8))),
        [typeof(string)] = Codec.Of<string?>(
            "string", (writer, value) => writer.WriteText(value), reader => reader.ReadText()),
        [typeof(Guid)] = Codec.Of<Guid>(
            "guid",
            (writer, value) => writer.WriteBytes(value.ToByteArray(bigEndian: true)),
            reader => new Guid(reader.ReadBytes(16), bigEndian: true)),
    };

    private static readonly Type[] Tuples =
    [
        typeof(ValueTuple<>), typeof(ValueTuple<,>), typeof(ValueTuple<,,>), typeof(ValueTuple<,,,>),
        typeof(ValueTuple<,,,,>), typeof(ValueTuple<,,,,,>), typeof(ValueTuple<,,,,,,>), typeof(ValueTuple<,,,,,,,>),
    ];

    /// <returns>Null if the type needs a converter.</returns>
    public static Codec? Find(Type type)
    {
        if (type.IsEnum && Find(Enum.GetUnderlyingType(type)) is { } number)
        {
            // A boxed enum can be unboxed as its underlying type.
            string name = Codec.EnumPrefix + number.Name;
            return new(name, number.Write, reader => Enum.ToObject(type, number.Read(reader)!));
        }

        return IsTuple(type) ? FindForTuple(type) : Simple.GetValueOrDefault(type);
    }

    /// <summary>The codec of a type that is neither a tuple nor an enum.</summary>
    public static Codec? FindSimple(string name) => Simple.Values.FirstOrDefault(codec => codec.Name == name);

    /// <summary>A weight of the user's own type goes as the text that every number has.</summary>
    public static Codec ForWeight<TWeight>()
        where TWeight : INumber<TWeight> =>
        Find(typeof(TWeight)) ?? Checked<TWeight>(ToDigits, ParseDigits<TWeight>, comparer: null);

    /// <summary>A codec through text that refuses a value which that text would not give again.</summary>
    public static Codec Checked<T>(Func<T, string> toText, Func<string, T> parse, IEqualityComparer<T>? comparer) =>
        Codec.ThroughText(
            Codec.Converted,
            value => toText(value) is { } text && (comparer ?? EqualityComparer<T>.Default).Equals(parse(text), value)
                ? text
                : throw new ArgumentException($"The {typeof(T).Name} {value} does not come back from its text."),
            parse);

    private static bool IsTuple(Type type) => type.IsGenericType && Tuples.Contains(type.GetGenericTypeDefinition());

    /// <summary>The eighth item of a long tuple is a tuple of the rest.</summary>
    private static Type[] ItemsOf(Type tuple) =>
        tuple.GenericTypeArguments is { Length: 8 } items
            ? [.. items[..7], .. ItemsOf(items[7])]
            : tuple.GenericTypeArguments;

    private static Codec? FindForTuple(Type type)
    {
        Type[] types = ItemsOf(type);
        Codec[] items = [.. types.Select(Find).OfType<Codec>()];
        if (items.Length < types.Length)
        {
            return null;
        }

        Func<ArraySegment<object?>, object> create = ConstructorOf(type);
        return new(
            $"({string.Join(',', items.Select(item => item.Name))})",
            (writer, value) =>
            {
                for (int i = 0; i < items.Length; i++)
                {
                    items[i].Write(writer, ((ITuple)value!)[i]);
                }
            },
            reader => create(Array.ConvertAll(items, item => item.Read(reader))));
    }

    [DynamicDependency(Constructors, typeof(ValueTuple<>))]
    [DynamicDependency(Constructors, typeof(ValueTuple<,>))]
    [DynamicDependency(Constructors, typeof(ValueTuple<,,>))]
    [DynamicDependency(Constructors, typeof(ValueTuple<,,,>))]
    [DynamicDependency(Constructors, typeof(ValueTuple<,,,,>))]
    [DynamicDependency(Constructors, typeof(ValueTuple<,,,,,>))]
    [DynamicDependency(Constructors, typeof(ValueTuple<,,,,,,>))]
    [DynamicDependency(Constructors, typeof(ValueTuple<,,,,,,,>))]
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "The attributes above keep the constructors.")]
    private static Func<ArraySegment<object?>, object> ConstructorOf(Type tuple)
    {
        var constructor = ConstructorInvoker.Create(tuple.GetConstructor(tuple.GenericTypeArguments)!);
        if (tuple.GenericTypeArguments.Length < 8)
        {
            return items => constructor.Invoke(items.AsSpan());
        }

        Func<ArraySegment<object?>, object> createRest = ConstructorOf(tuple.GenericTypeArguments[7]);
        return items => constructor.Invoke([.. items[..7], createRest(items[7..])]);
    }

    private static Codec Unsigned<T>(string name)
        where T : IBinaryInteger<T>, IMinMaxValue<T> => Codec.Of<T>(
            name,
            (writer, value) => writer.WriteUnsigned(ulong.CreateTruncating(value)),
            reader => T.CreateTruncating(reader.ReadUnsigned(ulong.CreateTruncating(T.MaxValue))));

    private static Codec Signed<T>(string name)
        where T : IBinaryInteger<T>, IMinMaxValue<T> => Codec.Of<T>(
            name,
            (writer, value) => writer.WriteSigned(long.CreateTruncating(value)),
            reader => T.CreateTruncating(
                reader.ReadSigned(long.CreateTruncating(T.MinValue), long.CreateTruncating(T.MaxValue))));

    private static Codec Digits<T>(string name)
        where T : INumber<T> => Codec.ThroughText<T>(name, ToDigits, ParseDigits<T>);

    private static string ToDigits<T>(T value)
        where T : INumber<T> => value.ToString(null, CultureInfo.InvariantCulture);

    private static T ParseDigits<T>(string text)
        where T : INumber<T> => T.Parse(text, CultureInfo.InvariantCulture);
}
