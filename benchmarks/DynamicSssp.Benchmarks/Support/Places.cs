using System.Globalization;
using System.IO.Compression;
using ScottPlot;

namespace DynamicSssp.Benchmarks;

internal static class Places
{
    /// <summary>
    /// Reads DIMACS coordinates, which come in order of vertex, and narrows the longitudes so that shapes are true.
    /// </summary>
    public static Coordinates[] Read(string path)
    {
        using var reader = new StreamReader(new GZipStream(File.OpenRead(path), CompressionMode.Decompress));
        Coordinates[] degrees = [.. reader.ReadToEnd().Split('\n').Select(line => line.Split(' '))
            .Where(fields => fields[0] == "v")
            .Select(fields => new Coordinates(double.Parse(fields[2], CultureInfo.InvariantCulture) / 1e6,
                double.Parse(fields[3], CultureInfo.InvariantCulture) / 1e6))];
        double narrowing = Math.Cos(double.DegreesToRadians(degrees.Average(place => place.Y)));
        return Array.ConvertAll(degrees, place => new Coordinates(place.X * narrowing, place.Y));
    }
}
