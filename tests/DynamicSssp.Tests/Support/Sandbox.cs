using DynamicSssp.Cli;

namespace DynamicSssp.Tests.Support;

internal sealed record Outcome(int ExitCode, string Output, string Error);

/// <summary>A temporary folder, and the command line run in this process.</summary>
internal sealed class Sandbox : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("dsssp-").FullName;

    public static Outcome Dsssp(params string[] args) => Pipe([], args);

    public static Outcome Pipe(byte[] input, params string[] args)
    {
        using StringWriter output = new(), error = new();
        int exitCode = CommandLine.Run(args, new Terminal(new MemoryStream(input), output, error, IsInteractive: false));
        return new Outcome(exitCode, output.ToString(), error.ToString());
    }

    public string Write(string name, string text)
    {
        string path = Path.Combine(Folder, name);
        File.WriteAllText(path, text);
        return path;
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
