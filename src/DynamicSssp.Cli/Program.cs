using System.Text;
using DynamicSssp.Cli;

// Console.Out flushes at every write, which is slow for a million rows.
var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var output = new StreamWriter(Console.OpenStandardOutput(), utf8, 1 << 16);
using Stream input = Console.OpenStandardInput();
var terminal = new Terminal(input, output, Console.Error, IsInteractive: !Console.IsErrorRedirected);

// The signal then ends the process at once, even in a long search or a blocked read.
Console.CancelKeyPress += (_, _) => terminal.Interrupt();
return CommandLine.Run(args, terminal);
