using DynamicSssp.Saving.Blocks;

namespace DynamicSssp.Saving;

/// <summary>How the values of one type are written.</summary>
/// <remarks>Values are boxed, since native AOT cannot make generic code for the items of a tuple.</remarks>
/// <param name="Name">What the file calls the type.</param>
/// <param name="Write">Writes a value.</param>
/// <param name="Read">Reads a value.</param>
internal sealed record Codec(string Name, Action<BlockWriter, object?> Write, Func<BlockReader, object?> Read)
{
    /// <summary>The name of any type that is written through a converter.</summary>
    public const string Converted = "text";

    public const string EnumPrefix = "enum:";

    /// <summary>A twin of <see cref="Read"/> that does not box, if there is one.</summary>
    private Delegate? ReadUnboxed { get; init; }

    public static Codec Of<T>(string name, Action<BlockWriter, T> write, Func<BlockReader, T> read) =>
        new(name, (writer, value) => write(writer, (T)value!), reader => read(reader)) { ReadUnboxed = read };

    /// <summary>A codec that writes text, which must give the very value again.</summary>
    public static Codec ThroughText<T>(string name, Func<T, string> toText, Func<string, T> parse) => Of<T>(
        name,
        (writer, value) => writer.WriteText(toText(value)),
        reader =>
        {
            string text = reader.ReadText() ?? throw reader.Damaged("a value is missing");
            try
            {
                return parse(text);
            }
            catch (Exception failure) when (failure is not OutOfMemoryException)
            {
                throw new InvalidDataException(
                    $"The saved text '{text[..Math.Min(text.Length, 80)]}' is no {typeof(T).Name}.", failure);
            }
        });

    public T? ReadAs<T>(BlockReader reader) =>
        ReadUnboxed is Func<BlockReader, T> read ? read(reader) : (T?)Read(reader);
}
