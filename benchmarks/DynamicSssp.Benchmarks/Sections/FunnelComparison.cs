using System.Globalization;
using DynamicSssp.Validation;
using ScottPlot;
using ScottPlot.Plottables;
using ScottPlot.TickGenerators;

namespace DynamicSssp.Benchmarks;

/// <summary>How work and time grow with n on the funnel, at ε = 1.</summary>
internal static class FunnelComparison
{
    private const double Epsilon = 1;
    private static readonly int[] Sizes = [256, 512, 1024, 2048, 4096];

    private static readonly (int MaxWeight, Contestant[] Contestants)[] Contests =
    [
        (1, [Contestant.Engine, Contestant.Lazy(Epsilon), Contestant.Deferred(Epsilon)]),
        (10, [Contestant.Engine, Contestant.WeightedLazy(Epsilon), Contestant.Deferred(Epsilon)]),
    ];

    public static void Run(Inputs inputs, string? maxWeight)
    {
        if (maxWeight is null)
        {
            Console.WriteLine("| weights | structure | scanned at 1,024 | at 4,096 | growth | speed at 1,024 | at 4,096 | worst stretch |\n|---|---|--:|--:|--:|--:|--:|--:|");
            Array.ForEach(Contests, contest => Console.Write(inputs.RunApart("funnel", $"{contest.MaxWeight}")));
            return;
        }

        (int most, Contestant[] contestants) = Contests.Single(contest => contest.MaxWeight == int.Parse(maxWeight, CultureInfo.InvariantCulture));
        Score[][] scores = Array.ConvertAll(Sizes, n => new Contest(HardInstances.Funnel<int>(n, seed: 1, most)).Run(contestants));
        (Score[] small, Score[] large) = (scores[^3], scores[^1]);
        foreach ((int i, Contestant contestant) in contestants.Index())
        {
            Console.WriteLine($"| {(i > 0 ? "" : most == 1 ? "1" : $"1 to {most}")} | `{contestant.Name}` | {small[i].Work / 1e6:N1} M | {large[i].Work / 1e6:N1} M "
                + $"| n^{Math.Log((double)large[i].Work / small[i].Work, 4):F2} | {small[0].Time / small[i].Time:F2}× | {large[0].Time / large[i].Time:F2}× "
                + $"| {scores.Max(score => score[i].Stretch):F3} |");
        }

        if (most == 1)
        {
            Draw(contestants, scores).Save(inputs.Image("funnel.png"));
        }
    }

    private static Plot Draw(Contestant[] contestants, Score[][] scores)
    {
        Plot plot = Plots.LogLog("Total work on the funnel, unit weights, ε = 1", "vertices", "edges scanned, millions");
        double[] xs = Array.ConvertAll(Sizes, n => Math.Log10(n));
        plot.Axes.Bottom.TickGenerator = new NumericManual(xs, Array.ConvertAll(Sizes, n => $"{n:N0}"));
        foreach ((int i, Contestant contestant) in contestants.Index())
        {
            Scatter line = plot.Add.Scatter(xs, Array.ConvertAll(scores, score => Math.Log10(score[i].Work / 1e6)), Plots.Palette[i]);
            (line.LegendText, line.LineWidth, line.MarkerSize) = (contestant.Name, 2, 8);
        }

        return plot;
    }
}
