using System.Numerics;

namespace DynamicSssp.Tests.Saving;

internal static class SavedBytes
{
    public static byte[] ToBytes<TVertex, TEdge, TWeight>(this Network<TVertex, TEdge, TWeight> network)
        where TVertex : notnull
        where TEdge : notnull
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        using var stream = new MemoryStream();
        NetworkFile.Save(network, stream);
        return stream.ToArray();
    }

    public static Network<int, string, int> Load(byte[] bytes) =>
        NetworkFile.Load<int, string, int>(new MemoryStream(bytes));

    /// <summary>The content of a file of one block.</summary>
    public static byte[] Unwrap(byte[] file) => file[20..^12];

    /// <summary>A file of one block, made from the description in the docs alone.</summary>
    public static byte[] Wrap(byte[] content, int version = 2)
    {
        byte[][] parts =
        [
            [0x89, .. "DSSSPN\n"u8, .. BitConverter.GetBytes(version)],
            [.. BitConverter.GetBytes(content.Length), .. content],
            [0, 0, 0, 0],
        ];
        List<byte> file = [];
        uint crc = uint.MaxValue;
        foreach (byte[] part in parts)
        {
            crc = part.Aggregate(crc, (sum, next) => Enumerable.Range(0, 8)
                .Aggregate(sum ^ next, (bits, _) => (bits >> 1) ^ (bits % 2 * 0x82F63B78)));
            file.AddRange([.. part, .. BitConverter.GetBytes(~crc)]);
        }

        return [.. file];
    }
}
