using DynamicSssp;

namespace TowerDefence;

internal readonly record struct Cell(int X, int Y);

/// <summary>The key of an edge: one step from a cell to its neighbour.</summary>
internal readonly record struct Step(Cell From, Cell To);

internal enum BuildResult
{
    Built,
    Occupied,
    WouldBlock,
}

/// <summary>A grid that enemies cross from the gate to the keep. A tower is a closed vertex.</summary>
internal sealed class Board
{
    private readonly Network<Cell, Step, int> _grid = new();

    // The flow field: one tree that leads from every cell to the keep, and so steers any number of enemies.
    private readonly NetworkPaths<Cell, Step, int> _toKeep;

    public Board(int width, int height)
    {
        Width = width;
        Height = height;
        Gate = new Cell(0, height / 2);
        Keep = new Cell(width - 1, height / 2);
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                AddStepsFrom(new Cell(x, y));
            }
        }

        _toKeep = _grid.PathsTo([Keep]);
    }

    public int Width { get; }

    public int Height { get; }

    public Cell Gate { get; }

    public Cell Keep { get; }

    /// <summary>The cells that an enemy crosses, from the gate to the keep.</summary>
    public IReadOnlyList<Cell> EnemyPath => _toKeep.TryGetRoute(Gate, out var route) ? route.Vertices : [];

    public bool Contains(Cell cell) => cell.X >= 0 && cell.X < Width && cell.Y >= 0 && cell.Y < Height;

    public bool HasTower(Cell cell) => !_grid.GetVertex(cell).IsOpen;

    /// <summary>Where an enemy on a cell goes next; null at the keep, and where towers have shut it in.</summary>
    public Cell? NextCell(Cell cell) => _toKeep.TryGetNextStep(cell, out _, out Cell next) ? next : null;

    public BuildResult Build(Cell cell)
    {
        // Leaving without a commit takes the tower away again, and restores every route.
        using NetworkTransaction transaction = _grid.BeginTransaction();
        if (!_grid.CloseVertex(cell))
        {
            return BuildResult.Occupied;
        }

        if (!_toKeep.TryGetDistance(Gate, out _))
        {
            return BuildResult.WouldBlock;
        }

        transaction.Commit();
        return BuildResult.Built;
    }

    /// <returns>False if there is no tower.</returns>
    public bool Sell(Cell cell) => _grid.OpenVertex(cell);

    // Ties go to the edge that was added first, so enemies prefer to go east.
    private void AddStepsFrom(Cell cell)
    {
        (int x, int y) = cell;
        Cell[] neighbours = [new(x + 1, y), new(x, y + 1), new(x, y - 1), new(x - 1, y)];
        foreach (Cell neighbour in neighbours.Where(Contains))
        {
            _grid.AddEdge(new Step(cell, neighbour), cell, neighbour, weight: 1);
        }
    }
}
