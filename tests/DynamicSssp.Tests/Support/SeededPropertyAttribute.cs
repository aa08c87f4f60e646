using System.Globalization;
using FsCheck.Xunit;

namespace DynamicSssp.Tests.Support;

/// <summary>A property that sees the same cases in every run. Set DYNAMICSSSP_SEED to a number to see others.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class SeededPropertyAttribute : PropertyAttribute
{
    internal const ulong Gamma = 11400714819323198485;

    internal static readonly ulong Seed =
        ulong.Parse(Environment.GetEnvironmentVariable("DYNAMICSSSP_SEED") ?? "20260", CultureInfo.InvariantCulture);

    public SeededPropertyAttribute()
    {
        Replay = $"({Seed},{Gamma})";
        MaxTest = 300;
        QuietOnSuccess = true;
        Arbitrary = [typeof(Scripts), typeof(Cascades)];
    }
}
