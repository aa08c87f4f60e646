namespace DynamicSssp.Collections;

/// <summary>Where the arcs of one vertex lie in the array that all vertices share.</summary>
internal record struct Slice(int Start, int Count);
