namespace DynamicSssp.Saving.Blocks;

/// <summary>One kind of file: a signature and a version, and then its content in blocks with checksums.</summary>
/// <param name="Signature">The first eight bytes.</param>
/// <param name="Version">The version that is written, and the newest that can be read.</param>
/// <param name="Noun">What messages call the content.</param>
internal sealed record Envelope(byte[] Signature, uint Version, string Noun)
{
    /// <summary>A reader checks a block before it uses any of it, so this is all that it takes on trust.</summary>
    public const int MaxBlockLength = 1 << 16;
}
