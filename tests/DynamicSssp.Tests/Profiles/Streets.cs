namespace DynamicSssp.Tests.Profiles;

internal static class Streets
{
    /// <summary>Two-way streets of weight 1, each named by its two ends.</summary>
    public static Network<char, string, int> Of(string names)
    {
        var roads = new Network<char, string, int>();
        foreach (string name in names.Split(' '))
        {
            roads.AddEdge(name, name[0], name[1], weight: 1, twoWay: true);
        }

        return roads;
    }

    public static int? Weight(NetworkEdge<char, string, int> edge) => edge.Weight;

    /// <summary>The vertices of the route, on which the router, both kinds of tree and the next steps agree.</summary>
    public static string Route(this NetworkProfile<char, string, int> profile, char source, char target)
    {
        using var router = profile.CreateRouter();
        using var from = profile.PathsFrom([source]);
        using var to = profile.PathsTo([target]);
        router.TryGetRoute(source, target, out var route);
        from.TryGetRoute(target, out var forward);
        to.TryGetRoute(source, out var backward);
        Assert.Equal((route.Distance, route.Distance), (forward.Distance, backward.Distance));
        List<string> behind = [];
        for (char at = source; to.TryGetNextStep(at, [.. behind], out string? edge, out at);)
        {
            behind.Add(edge);
        }

        Assert.Equal(backward.Edges, behind);
        return string.Concat(forward.Vertices);
    }
}
