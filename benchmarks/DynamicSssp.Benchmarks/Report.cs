using System.Runtime.InteropServices;
using BenchmarkDotNet.Environments;

namespace DynamicSssp.Benchmarks;

/// <summary>Fills docs/reference/performance.md: what a section prints goes between the two comments that bear its name.</summary>
internal static class Report
{
    // A section that needs several processes calls itself with the name of a part.
    private static readonly (string Name, Action<Inputs, string?> Print)[] Sections =
    [
        ("machine", (_, _) => PrintMachine()),
        ("road", (inputs, _) => new RoadComparison(inputs).Run()),
        ("picture", (inputs, _) => ClosurePicture.Draw(inputs)),
        ("router", RouterComparison.Run),
        ("router-graphs", RouterGraphComparison.Run),
        ("network", NetworkComparison.Run),
        ("profiles", (inputs, _) => new ProfileComparison(inputs).Run()),
        ("queries", (inputs, _) => new QueryComparison(inputs).Run()),
        ("alternatives", (inputs, _) => AlternativesPicture.Draw(inputs)),
        ("trips", (inputs, _) => new TripComparison(inputs).Run()),
        ("sharing", (inputs, _) => new SharingComparison(inputs).Run()),
        ("bulk", BulkComparison.Run),
        ("game", (_, _) => new GameComparison().Run()),
        ("service", (inputs, _) => ServiceComparison.Run(inputs)),
        ("separators", (inputs, _) => SeparatorPicture.Draw(inputs)),
        ("worst", WorstCaseComparison.Run),
        ("scale", ScaleComparison.Run),
        ("features", (inputs, _) => new FeatureComparison(inputs).Run()),
        ("oracles", (inputs, _) => OracleComparison.Run(inputs.Rome)),
        ("replacement", (inputs, _) => ReplacementComparison.Run(inputs.NewYork)),
        ("structures", (inputs, part) => new StructureComparison(inputs).Run(part)),
        ("funnel", FunnelComparison.Run),
        ("dense-removals", DenseRemovalComparison.Run),
        ("variants", (inputs, _) => VariantComparison.Run(inputs.NewYork)),
        ("widest-pairs", (inputs, _) => WidestPairsComparison.Run(inputs.NewYork)),
        ("pairs", (inputs, _) => PairsComparison.Run(inputs.Rome, inputs.PowerGrid)),
        ("components", (inputs, _) => ComponentsComparison.Run(inputs.Rome, inputs.PowerGrid)),
        ("large-components", (inputs, _) => ComponentsComparison.RunLarge(inputs.NewYork)),
        ("research", ResearchComparison.Run),
        ("loading", (inputs, _) => LoadingComparison.Run(inputs.NewYork)),
    ];

    /// <summary>Runs the named sections, or all, and returns the exit code.</summary>
    public static int Update(Inputs inputs, string[] names)
    {
        string[] known = Array.ConvertAll(Sections, section => section.Name);
        if (names.Except(known).FirstOrDefault() is { } unknown)
        {
            Console.Error.WriteLine($"There is no section '{unknown}'. The sections are: {string.Join(", ", known)}.");
            return 1;
        }

        foreach (string name in names.Length == 0 ? known : names)
        {
            Console.Error.WriteLine($"{name}...");
            string tables = inputs.RunApart(name).Trim();
            Console.WriteLine($"{tables}\n");
            File.WriteAllText(inputs.ReportPath, File.ReadAllText(inputs.ReportPath).Split($"<!-- {name} -->") is [string before, _, string after]
                ? $"{before}<!-- {name} -->\n{tables}\n<!-- {name} -->{after}"
                : throw new InvalidDataException($"{inputs.ReportPath} has no place for the section '{name}'."));
        }

        return 0;
    }

    public static void Print(Inputs inputs, string name, string? part) => Sections.Single(section => section.Name == name).Print(inputs, part);

    private static void PrintMachine() => Console.WriteLine($"Measured on {Environment.ProcessorCount} cores of an {HostEnvironmentInfo.GetCurrent().Cpu.Value.ProcessorName} "
        + $"processor, under {RuntimeInformation.OSDescription} and {RuntimeInformation.FrameworkDescription}.");
}
