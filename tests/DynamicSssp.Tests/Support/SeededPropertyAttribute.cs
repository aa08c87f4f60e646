using FsCheck.Xunit;

namespace DynamicSssp.Tests.Support;

/// <summary>A property that sees the same cases in every run. Set DYNAMICSSSP_SEED to a number to see others.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class SeededPropertyAttribute : PropertyAttribute
{
    public SeededPropertyAttribute()
    {
        Replay = $"({Environment.GetEnvironmentVariable("DYNAMICSSSP_SEED") ?? "20260"},11400714819323198485)";
        MaxTest = 300;
        QuietOnSuccess = true;
        Arbitrary = [typeof(Scripts), typeof(Cascades)];
    }
}
