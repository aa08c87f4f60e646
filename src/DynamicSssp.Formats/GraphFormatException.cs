using static System.FormattableString;

namespace DynamicSssp.Formats;

/// <summary>
/// A graph file or update file is malformed. The message is one line: the file, the line number and the cause.
/// </summary>
public sealed class GraphFormatException : FormatException
{
    internal GraphFormatException(string fileName, long lineNumber, string cause)
        : base(Invariant($"{fileName}:{lineNumber}: {cause}"))
    {
        FileName = fileName;
        LineNumber = lineNumber;
    }

    /// <summary>The path of the file, or the name that was given with its stream.</summary>
    public string FileName { get; }

    /// <summary>The line where the fault showed, counted from 1.</summary>
    public long LineNumber { get; }
}
