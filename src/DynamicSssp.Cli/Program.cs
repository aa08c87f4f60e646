using System.Text;
using DynamicSssp.Cli;

// Console.Out flushes at every write, which is slow for a million rows.
using var output = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), 1 << 16);
return CommandLine.Run(args, output, Console.Error);
