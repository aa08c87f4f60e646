using System.IO.Compression;
using System.Text;

namespace DynamicSssp.Formats.Text;

/// <summary>Turns a file, gzipped or not and in whichever Unicode encoding, into plain UTF-8.</summary>
internal static class Decoding
{
    /// <summary>Goes by the first bytes, not the file's name. Disposing the result leaves the input open.</summary>
    public static Stream ToUtf8(Stream input)
    {
        var stream = new PeekedStream(input, ownsInner: false);
        if (stream.Head is [0x1F, 0x8B, ..])
        {
            var unzipped = new GZipStream(new GzipEndGuard(stream), CompressionMode.Decompress);
            stream = new PeekedStream(unzipped, ownsInner: true);
        }

        Encoding encoding = stream.Head switch
        {
            [0xFF, 0xFE, 0, 0] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0] => Encoding.BigEndianUnicode,
            _ => Encoding.UTF8,
        };
        stream.Skip(encoding.Preamble);
        return encoding == Encoding.UTF8 ? stream : Encoding.CreateTranscodingStream(stream, encoding, Encoding.UTF8);
    }

    /// <summary>
    /// Makes a cut-off archive an error, which <see cref="GZipStream"/> would take for a whole, shorter one.
    /// </summary>
    /// <remarks>
    /// It adds a zero byte at the end. After a whole archive that is padding, where the decompressor stops.
    /// In a cut-off one it passes for data, and the decompressor asks for more.
    /// </remarks>
    private sealed class GzipEndGuard(Stream inner) : ForwardStream
    {
        private bool _isPadded;

        public override int Read(Span<byte> buffer)
        {
            if (_isPadded)
            {
                throw new InvalidDataException("The archive ends early.");
            }

            int count = inner.Read(buffer);
            if (count > 0 || buffer.IsEmpty)
            {
                return count;
            }

            _isPadded = true;
            buffer[0] = 0;
            return 1;
        }
    }
}
