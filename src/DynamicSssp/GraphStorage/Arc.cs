using System.Runtime.InteropServices;

namespace DynamicSssp.GraphStorage;

/// <summary>An edge as one of its ends sees it. Packed, so that a 64-bit weight makes 12 bytes and not 16.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct Arc<TWeight>(int Other, TWeight Weight);
