namespace DynamicSssp.Routing.Metrics;

/// <summary>Whether a pass covers the opposite direction too. A struct, so that the JIT compiles each apart.</summary>
internal interface IDirections
{
    static abstract bool AreBoth { get; }
}

internal readonly struct OneDirection : IDirections
{
    public static bool AreBoth => false;
}

internal readonly struct BothDirections : IDirections
{
    public static bool AreBoth => true;
}
