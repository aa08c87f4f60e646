using BenchmarkDotNet.Running;
using DynamicSssp.Benchmarks;

switch (args)
{
    case ["road", string folder]:
        new RoadComparison(folder).Run();
        break;
    default:
        BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args);
        break;
}
