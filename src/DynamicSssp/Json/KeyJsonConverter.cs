using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace DynamicSssp;

/// <summary>Keeps the keys of routes and changes whole in JSON. It is public only for the source generator.</summary>
/// <remarks>
/// The serializer skips fields, and so would write a tuple as <c>{}</c>. Such a key is written with its fields instead.
/// Under native AOT that takes the option <see cref="JsonSerializerOptions.IncludeFields"/>, and is refused without it.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class KeyJsonConverter : JsonConverterFactory
{
    /// <summary>How far into a key to look for a part that would be lost. A type may contain itself.</summary>
    private const int MaxDepth = 4;

    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => true;

    /// <inheritdoc/>
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        if (options.IncludeFields || FindEmptyPart(typeToConvert, options, MaxDepth) is not { } empty)
        {
            return options.GetTypeInfo(typeToConvert).Converter;
        }

        if (!RuntimeFeature.IsDynamicCodeSupported)
        {
            throw new NotSupportedException(
                $"A key of the type {empty} would be written as {{}}. Set the JSON option IncludeFields.");
        }

        Type converter = typeof(WithFields<>).MakeGenericType(typeToConvert);
        return (JsonConverter)Activator.CreateInstance(converter, options)!;
    }

    private static Type? FindEmptyPart(Type type, JsonSerializerOptions options, int depth)
    {
        if (depth == 0 || !options.TryGetTypeInfo(type, out JsonTypeInfo? info))
        {
            return null;
        }

        if (info.Kind != JsonTypeInfoKind.Object)
        {
            return info.ElementType is { } element ? FindEmptyPart(element, options, depth - 1) : null;
        }

        Type[] parts = [.. info.Properties.Where(part => part.Get is not null).Select(part => part.PropertyType)];
        return parts.Length == 0 && info.PolymorphismOptions is null
            ? type
            : parts.Select(part => FindEmptyPart(part, options, depth - 1)).FirstOrDefault(empty => empty is not null);
    }

    private sealed class WithFields<T>(JsonSerializerOptions given) : JsonConverter<T>
    {
        private readonly JsonSerializerOptions _options = new(given) { IncludeFields = true };

        private JsonTypeInfo<T> Info => field ??= (JsonTypeInfo<T>)_options.GetTypeInfo(typeof(T));

        public override T? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            JsonSerializer.Deserialize(ref reader, Info);

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value, Info);
    }
}
