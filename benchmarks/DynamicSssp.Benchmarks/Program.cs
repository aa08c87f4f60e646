using BenchmarkDotNet.Running;
using DynamicSssp.Benchmarks;

switch (args)
{
    case ["road", string folder]:
        new RoadComparison(folder).Run();
        break;
    case ["structures", string roadFolder, string streamPath]:
        StructureComparison.Run(roadFolder, streamPath);
        break;
    case ["growth"]:
        StructureComparison.Growth();
        break;
    default:
        BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args);
        break;
}
