using BenchmarkDotNet.Running;
using DynamicSssp.Benchmarks;

switch (args)
{
    case ["road", string folder]:
        new RoadComparison(folder).Run();
        break;
    case ["loading", string path]:
        LoadingComparison.Run(path);
        break;
    case ["variants", string path]:
        VariantComparison.Run(path);
        break;
    case ["pairs", string roadPath, string gridPath]:
        PairsComparison.Run(roadPath, gridPath);
        ComponentsComparison.Run(roadPath, gridPath);
        break;
    case ["features", string roadFolder, string oraclePath]:
        new FeatureComparison(roadFolder).Run();
        OracleComparison.Run(oraclePath);
        break;
    case ["structures", string roadFolder, string streamPath, string filter]:
        new StructureComparison(roadFolder, streamPath).RunAll(filter);
        break;
    case ["contest", string roadFolder, string streamPath, string name]:
        new StructureComparison(roadFolder, streamPath).Run(name);
        break;
    default:
        BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args);
        break;
}
