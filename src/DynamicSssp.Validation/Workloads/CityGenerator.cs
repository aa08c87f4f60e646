using System.Numerics;

namespace DynamicSssp.Validation;

/// <summary>
/// Thins a grid to the degree of a road network, a little under three, and gives it two classes of road.
/// </summary>
internal static class CityGenerator
{
    private const int BlocksBetweenAvenues = 8;
    private const double ChanceOfSecondStreet = 0.3;

    public static IEnumerable<Edge<TWeight>> Roads<TWeight>(
        int side,
        IEnumerable<(int Cell, int Next)> grid,
        SeededRandom random)
        where TWeight : INumber<TWeight>
    {
        // Every junction keeps its road to the right or its road down, which connects all to the last one.
        bool keepsRight = false;
        int current = -1;
        foreach ((int cell, int next) in grid)
        {
            (int row, int column) = Math.DivRem(cell, side);
            if (cell != current)
            {
                current = cell;
                keepsRight = row == side - 1 || (column < side - 1 && random.Chance(0.5));
            }

            bool goesRight = next == cell + 1;
            bool isAvenue = (goesRight ? row : column) % BlocksBetweenAvenues == 0;
            if (isAvenue || goesRight == keepsRight || random.Chance(ChanceOfSecondStreet))
            {
                int travelTime = isAvenue ? random.Between(30, 90) : random.Between(60, 300);
                yield return new(cell, next, TWeight.CreateChecked(travelTime));
            }
        }
    }
}
