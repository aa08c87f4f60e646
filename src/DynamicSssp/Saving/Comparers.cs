namespace DynamicSssp.Saving;

/// <summary>The numbers by which a file tells how keys were compared.</summary>
internal static class Comparers
{
    /// <summary>Any comparer that is not in the list. Loading needs it to be given.</summary>
    public const int Own = 4;

    private static readonly StringComparer?[] Known =
    [
        null,
        StringComparer.OrdinalIgnoreCase,
        StringComparer.InvariantCulture,
        StringComparer.InvariantCultureIgnoreCase,
    ];

    public static int NumberOf<TKey>(IEqualityComparer<TKey>? comparer)
    {
        if (comparer is null || comparer == EqualityComparer<TKey>.Default || StringComparer.Ordinal.Equals(comparer))
        {
            return 0;
        }

        return Array.FindIndex(Known, comparer.Equals) is >= 0 and int number ? number : Own;
    }

    /// <returns>Null for the default comparer.</returns>
    public static IEqualityComparer<TKey>? Find<TKey>(int number, string option) =>
        number == 0 ? null : Known.ElementAtOrDefault(number) as IEqualityComparer<TKey>
            ?? throw new InvalidDataException($"The saved network had a comparer of its own. Give it as {option}.");
}
