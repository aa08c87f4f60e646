using DynamicSssp.Saving.Blocks;

namespace DynamicSssp.Saving;

/// <summary>The constants of a saved network, which docs/reference/network-file.md describes.</summary>
internal static class NetworkFormat
{
    // The flags of a vertex or an edge.
    public const int Closed = 1;
    public const int TwoWay = 2;

    public static readonly Envelope Envelope = new([0x89, .. "DSSSPN\n"u8], Version: 2, "saved network");
}
