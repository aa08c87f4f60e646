namespace DynamicSssp.Tests.Support;

/// <summary>A test on the real graphs in the folder that DYNAMICSSSP_DATA names. It is skipped without them.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class DataFactAttribute : FactAttribute
{
    private static readonly string? Folder = Environment.GetEnvironmentVariable("DYNAMICSSSP_DATA");

    public DataFactAttribute() => Skip = string.IsNullOrEmpty(Folder) ? "DYNAMICSSSP_DATA is not set." : null;

    public static string PathOf(string file) => Path.Combine(Folder!, file);
}
