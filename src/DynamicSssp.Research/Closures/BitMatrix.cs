using System.Numerics;

namespace DynamicSssp.Research.Closures;

/// <summary>A square matrix of bits, row by row.</summary>
internal sealed class BitMatrix(int size)
{
    private readonly ulong[][] _rows = [.. Enumerable.Range(0, size).Select(_ => new ulong[(size + 63) / 64])];

    public int WordsInARow => (size + 63) / 64;

    public bool Has(int row, int column) => (_rows[row][column >> 6] & (1UL << column)) != 0;

    public void Set(int row, int column) => _rows[row][column >> 6] |= 1UL << column;

    /// <summary>The number of columns that are set both in a row and in a row of another matrix.</summary>
    public int CountShared(int row, BitMatrix other, int otherRow)
    {
        ulong[] words = _rows[row];
        ulong[] otherWords = other._rows[otherRow];
        int count = 0;
        for (int i = 0; i < words.Length; i++)
        {
            count += BitOperations.PopCount(words[i] & otherWords[i]);
        }

        return count;
    }

    public BitMatrix Transposed()
    {
        var transposed = new BitMatrix(size);
        for (int row = 0; row < size; row++)
        {
            for (int column = 0; column < size; column++)
            {
                if (Has(row, column))
                {
                    transposed.Set(column, row);
                }
            }
        }

        return transposed;
    }
}
