using System.Diagnostics;

namespace DynamicSssp.Tests.RealData;

/// <summary>The New York road network, and the update files that benchmarks/road_updates.py writes for it.</summary>
public sealed class NewYorkFiles : IDisposable
{
    private readonly Sandbox _files = new();
    private readonly Lazy<string> _folder;

    public NewYorkFiles() => _folder = new(() =>
    {
        using var script = Process.Start("python3", [Repository.PathOf("benchmarks/road_updates.py"), Graph, _files.Folder]);
        script.WaitForExit();
        Assert.Equal(0, script.ExitCode);
        return _files.Folder;
    });

    public static string Graph => DataFactAttribute.PathOf("road/USA-road-d.NY.gr.gz");

    public string Updates(string phase) => Path.Combine(_folder.Value, $"{phase}.txt");

    public void Dispose() => _files.Dispose();
}
