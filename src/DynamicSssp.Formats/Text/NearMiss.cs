namespace DynamicSssp.Formats.Text;

/// <summary>Finds the name that a mistyped one may have meant.</summary>
internal static class NearMiss
{
    private const int Longest = 100;

    /// <summary>
    /// The first of the nearest names, ignoring case. Null if all need more than one edit for every three letters, or
    /// more than three edits.
    /// </summary>
    public static string? Find(string typed, IEnumerable<string> names)
    {
        if (typed.Length > Longest)
        {
            return null;
        }

        string? best = null;
        int allowed = Math.Min((typed.Length + 1) / 3, 3);
        foreach (string name in names)
        {
            if (Math.Abs(name.Length - typed.Length) > allowed)
            {
                continue;
            }

            int distance = Distance(typed, name);
            if (distance <= allowed)
            {
                best = name;
                allowed = distance - 1;
            }
        }

        return best;
    }

    /// <summary>How many letters must be added, dropped, replaced or swapped with their neighbour.</summary>
    private static int Distance(string one, string other)
    {
        int width = other.Length + 1;
        Span<int> costs = stackalloc int[(one.Length + 1) * width];
        bool Same(int i, int j) => char.ToUpperInvariant(one[i - 1]) == char.ToUpperInvariant(other[j - 1]);
        for (int cell = 0; cell < costs.Length; cell++)
        {
            (int i, int j) = Math.DivRem(cell, width);
            if (i == 0 || j == 0)
            {
                costs[cell] = i + j;
                continue;
            }

            int addOrDrop = Math.Min(costs[cell - 1], costs[cell - width]) + 1;
            int keepOrReplace = costs[cell - width - 1] + (Same(i, j) ? 0 : 1);
            costs[cell] = Math.Min(addOrDrop, keepOrReplace);
            if (i > 1 && j > 1 && Same(i, j - 1) && Same(i - 1, j))
            {
                costs[cell] = Math.Min(costs[cell], costs[cell - (2 * width) - 2] + 1);
            }
        }

        return costs[^1];
    }
}
