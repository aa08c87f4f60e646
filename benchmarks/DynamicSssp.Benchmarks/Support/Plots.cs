using ScottPlot;
using ScottPlot.TickGenerators;

namespace DynamicSssp.Benchmarks;

/// <summary>The look that all plots share.</summary>
internal static class Plots
{
    /// <summary>Okabe and Ito's colours, which stay apart for colour-blind readers.</summary>
    public static readonly Color[] Palette = Color.FromHex(["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00"]);

    public static Plot Empty()
    {
        Fonts.Default = "DejaVu Sans";
        return new Plot();
    }

    /// <summary>An empty plot whose coordinates are decimal logarithms, labelled with the numbers that they stand for.</summary>
    public static Plot LogLog(string title, string xLabel, string yLabel)
    {
        Plot plot = Empty();
        plot.Title(title);
        plot.XLabel(xLabel);
        plot.YLabel(yLabel);
        plot.Axes.Bottom.TickGenerator = Decades();
        plot.Axes.Left.TickGenerator = Decades();
        plot.ShowLegend(Alignment.UpperLeft);
        return plot;
    }

    public static void Save(this Plot plot, string path) => plot.SavePng(path, 860, 520);

    private static NumericAutomatic Decades() => new()
    {
        IntegerTicksOnly = true,
        MinorTickGenerator = new LogMinorTickGenerator(),
        LabelFormatter = exponent => $"{Math.Pow(10, exponent):#,0.##}",
    };
}
