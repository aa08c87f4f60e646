using DynamicSssp.Saving;
using static System.FormattableString;

namespace DynamicSssp.Cli;

/// <summary>Reads the values of any saved type as the text that the tool calls them by.</summary>
internal static class TextCodecs
{
    /// <summary>A tuple becomes its items with commas between them, as a cell of a game map is named.</summary>
    public static Codec For(string type)
    {
        Codec[] items = [.. type.Split(['(', ',', ')'], StringSplitOptions.RemoveEmptyEntries).Select(ForItem)];
        return new(
            type,
            (_, _) => throw new NotSupportedException("A name cannot be written as the key that it came from."),
            reader => string.Join(',', items.Select(item => Invariant($"{item.Read(reader)}"))));
    }

    private static Codec ForItem(string type) =>
        Codecs.FindSimple(type == Codec.Converted ? "string" : type.Replace(Codec.EnumPrefix, ""))
        ?? throw new InvalidDataException($"The saved network is damaged: there is no type {type}.");
}
