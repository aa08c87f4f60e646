using BenchmarkDotNet.Running;
using DynamicSssp.Benchmarks;

switch (args)
{
    case ["report", string root, string data, .. string[] sections]:
        return Report.Update(new Inputs(root, data), sections);
    case ["section", string root, string data, string name, .. string[] part]:
        Report.Print(new Inputs(root, data), name, part.SingleOrDefault());
        return 0;
    default:
        BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args);
        return 0;
}
