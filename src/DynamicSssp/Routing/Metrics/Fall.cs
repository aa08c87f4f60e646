namespace DynamicSssp.Routing.Metrics;

/// <summary>A node in whose row an arc has fallen.</summary>
/// <param name="Node">The node.</param>
/// <param name="IsUpward">Whether only paths that start below it can gain; otherwise, those that end there.</param>
internal readonly record struct Fall(int Node, bool IsUpward);
