using System.Diagnostics.Metrics;
using DynamicSssp.Tests.Profiles;

namespace DynamicSssp.Tests.Sharing;

public sealed class MetricsTests
{
    [Fact]
    public void UpdatesAndBuilds_AreCountedAndTimed()
    {
        // Other tests publish too, on their own threads.
        int thread = Environment.CurrentManagedThreadId;
        List<string> heard = [];
        void Hear(Instrument instrument, double value) =>
            heard.AddRange(Environment.CurrentManagedThreadId == thread && value > 0 ? [instrument.Name] : []);
        Network<char, string, int> roads = Streets.Of("ab bc");
        using var listener = new MeterListener { InstrumentPublished = Listen };
        listener.SetMeasurementEventCallback<long>((instrument, value, _, _) => Hear(instrument, value));
        listener.SetMeasurementEventCallback<double>((instrument, value, _, _) => Hear(instrument, value));
        listener.Start();

        using (var shared = roads.Share(copy => copy.CreateRouter()))
        {
            shared.Update(() => roads.CloseEdge("ab"));
        }

        using var router = roads.CreateRouter();
        roads.Apply([.. Enumerable.Range(1000, 600).Select(AddEdgeToA)]);
        string[] operations =
        [
            "router.build", "router.build", "network.update", "shared.update", "router.build", "router.rebuild",
            "network.update",
        ];
        Assert.Equal(
            operations.SelectMany(name => (string[])[$"dynamicsssp.{name}.count", $"dynamicsssp.{name}.duration"]), heard);
    }

    private static NetworkChange<char, string, int> AddEdgeToA(int vertex) =>
        NetworkChange<char, string, int>.AddEdge($"{vertex}", 'a', (char)vertex, 1);

    private static void Listen(Instrument instrument, MeterListener listener)
    {
        if (instrument.Meter.Name == "DynamicSssp")
        {
            listener.EnableMeasurementEvents(instrument);
        }
    }
}
