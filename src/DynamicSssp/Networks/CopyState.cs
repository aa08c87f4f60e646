namespace DynamicSssp.Networks;

/// <summary>What may be done to a network that is the library's copy of a shared one.</summary>
internal enum CopyState
{
    /// <summary>It is no copy.</summary>
    None,

    /// <summary>The user's function is making its views. That may not change the network itself.</summary>
    MakingViews,

    /// <summary>It may only be queried.</summary>
    Frozen,

    /// <summary>It has no readers, and is being brought up to date.</summary>
    Updating,
}
