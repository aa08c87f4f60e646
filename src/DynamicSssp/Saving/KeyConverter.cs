namespace DynamicSssp;

/// <summary>Turns keys of your own type into text and back, so that a network with them can be saved.</summary>
/// <typeparam name="TKey">The type of the keys.</typeparam>
/// <param name="toText">Gives a key's text. It should not depend on the culture.</param>
/// <param name="parse">Gives an equal key for that text. Saving checks this for every key.</param>
public sealed class KeyConverter<TKey>(Func<TKey, string> toText, Func<string, TKey> parse)
{
    internal Func<TKey, string> ToText { get; } = toText ?? throw new ArgumentNullException(nameof(toText));

    internal Func<string, TKey> Parse { get; } = parse ?? throw new ArgumentNullException(nameof(parse));
}
