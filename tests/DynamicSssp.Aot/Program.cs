using System.Diagnostics.Metrics;
using System.Runtime.CompilerServices;
using System.Text.Json;
using DynamicSssp;
using DynamicSssp.Aot;

Expect("native code", !RuntimeFeature.IsDynamicCodeSupported);
long measurements = 0;
using var listener = new MeterListener { InstrumentPublished = (one, all) => all.EnableMeasurementEvents(one) };
listener.SetMeasurementEventCallback<double>((_, _, _, _) => measurements++);
listener.Start();

var original = new Network<(int, int), (string, DayOfWeek), double>();
original.AddEdge(("door", DayOfWeek.Monday), (0, 0), (0, 1), 1.5, twoWay: true);
original.AddEdge(("window", DayOfWeek.Friday), (0, 0), (0, 1), 4, twoWay: true);
original.CreateRouter();
using var file = new MemoryStream();
NetworkFile.Save(original, file);
file.Position = 0;
var loaded = NetworkFile.Load<(int, int), (string, DayOfWeek), double>(file);
Expect("a saved network", loaded.Edges.SequenceEqual(original.Edges));

using var shared = loaded.Share(copy => copy.CreateProfile(edge => edge.Weight, (_, _, _) => 1).CreateRouter());
original.Committed += (_, changes) =>
{
    string json = JsonSerializer.Serialize([.. changes], WithFields.Default.Changes);
    shared.Update(() => loaded.Apply(JsonSerializer.Deserialize(json, WithFields.Default.Changes)));
};
original.CloseEdge(("door", DayOfWeek.Monday));
var route = shared.Read(router => router.GetAlternatives((0, 1), (0, 0))[0]);
Expect("a replica", route.Distance == 4);
Expect("metrics", measurements > 0);

string text = JsonSerializer.Serialize(route, WithFields.Default.Route);
Expect("a route in JSON", JsonSerializer.Deserialize(text, WithFields.Default.Route) == route);
try
{
    Expect($"no silent loss in {JsonSerializer.Serialize(route, WithoutFields.Default.Route)}", false);
}
catch (NotSupportedException refusal)
{
    Expect("advice", refusal.Message.Contains("IncludeFields"));
}

Console.WriteLine("aot: saving, sharing, JSON and metrics work in native code");

static void Expect(string what, bool holds)
{
    if (!holds)
    {
        throw new InvalidOperationException($"Expected {what}.");
    }
}
