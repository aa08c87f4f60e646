namespace DynamicSssp.Formats.Text;

/// <summary>Shows the first bytes of a stream that may be unable to seek.</summary>
internal sealed class PeekedStream : ForwardStream
{
    public const int HeadLength = 4;

    private readonly Stream _inner;
    private readonly bool _ownsInner;
    private ReadOnlyMemory<byte> _head;

    public PeekedStream(Stream inner, bool ownsInner)
    {
        _inner = inner;
        _ownsInner = ownsInner;
        byte[] head = new byte[HeadLength];
        _head = head.AsMemory(0, inner.ReadAtLeast(head, head.Length, throwOnEndOfStream: false));
    }

    public ReadOnlySpan<byte> Head => _head.Span;

    public void Skip(ReadOnlySpan<byte> prefix) => _head = Head.StartsWith(prefix) ? _head[prefix.Length..] : _head;

    public override int Read(Span<byte> buffer)
    {
        if (_head.IsEmpty)
        {
            return _inner.Read(buffer);
        }

        int count = Math.Min(buffer.Length, _head.Length);
        Head[..count].CopyTo(buffer);
        _head = _head[count..];
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing && _ownsInner)
        {
            _inner.Dispose();
        }

        base.Dispose(disposing);
    }
}
