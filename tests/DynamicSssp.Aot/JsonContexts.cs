using System.Text.Json.Serialization;

namespace DynamicSssp.Aot;

[JsonSourceGenerationOptions(IncludeFields = true)]
[JsonSerializable(typeof(NetworkChange<(int, int), (string, DayOfWeek), double>[]), TypeInfoPropertyName = "Changes")]
[JsonSerializable(typeof(Route<(int, int), (string, DayOfWeek), double>), TypeInfoPropertyName = "Route")]
internal sealed partial class WithFields : JsonSerializerContext;

[JsonSerializable(typeof(Route<(int, int), (string, DayOfWeek), double>), TypeInfoPropertyName = "Route")]
internal sealed partial class WithoutFields : JsonSerializerContext;
