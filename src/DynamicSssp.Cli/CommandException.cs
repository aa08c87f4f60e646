namespace DynamicSssp.Cli;

internal enum ExitCode
{
    Done = 0,
    BadInput = 1,
    ValidationFailed = 2,
}

/// <summary>Ends a command with one line on standard error.</summary>
internal sealed class CommandException(FormattableString message, ExitCode exitCode = ExitCode.BadInput)
    : Exception(FormattableString.Invariant(message))
{
    public ExitCode ExitCode => exitCode;
}
