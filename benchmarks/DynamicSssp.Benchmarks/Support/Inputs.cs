using System.Diagnostics;
using DynamicSssp.Formats;

namespace DynamicSssp.Benchmarks;

/// <summary>Where the sections read and write: the repository, the user's data, and what run.sh has prepared.</summary>
internal sealed class Inputs(string root, string data)
{
    public string RoadFolder => Path.Combine(root, "artifacts", "road");

    public string NewYork => Path.Combine(RoadFolder, "graph.gr");

    public string NewYorkCoordinates => Find("USA-road-d.NY.co.gz");

    public string Rome => Find("rome99.gr");

    public string Berlin => Find("Berlin_0_256.map");

    public string PowerGrid => Find("power.graph");

    public string MathOverflow => Find("sx-mathoverflow.txt.gz");

    public string WikiVote => Find("wiki-Vote.txt");

    public string ReportPath => Path.Combine(root, "docs", "reference", "performance.md");

    public string Image(string name) => Path.Combine(root, "docs", "images", name);

    public UpdateFile RoadUpdates(GraphFile newYork, string phase) => UpdateFile.Read(Path.Combine(RoadFolder, $"{phase}.txt"), newYork.Names);

    /// <summary>Runs a section, or a part of one, in a process of its own, as the JIT tunes the code to the first workload that it sees.</summary>
    /// <returns>What it printed.</returns>
    public string RunApart(params string[] sectionAndPart) => OutputOf(Environment.ProcessPath!, ["section", root, data, .. sectionAndPart]);

    /// <summary>As <see cref="RunApart"/>, in a process that takes itself to have one core.</summary>
    public string RunOnOneCore(params string[] sectionAndPart) => OutputOf(
        new ProcessStartInfo(Environment.ProcessPath!, ["section", root, data, .. sectionAndPart])
        {
            Environment = { ["DOTNET_PROCESSOR_COUNT"] = "1" },
        });

    public static string OutputOf(string program, params string[] arguments) => OutputOf(new ProcessStartInfo(program, arguments));

    private static string OutputOf(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = true;
        using Process process = Process.Start(start)!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"'{start.FileName} {string.Join(' ', start.ArgumentList)}' failed.");
    }

    private string Find(string name) => Directory.EnumerateFiles(data, name, SearchOption.AllDirectories).FirstOrDefault()
        ?? throw new FileNotFoundException($"There is no {name} under {data}.");
}
