namespace DynamicSssp.Sharing;

/// <summary>The user's views of one copy of a network, and who is reading them.</summary>
internal abstract class Copy<TViews>(TViews views)
{
    public TViews Views => views;

    public ReaderCount Readers { get; } = new();
}
