using static System.FormattableString;

namespace DynamicSssp.Cli;

/// <summary>
/// One line that is drawn over and over. Short work never shows it, and it leaves nothing behind, not even a hidden
/// cursor.
/// </summary>
internal sealed class ProgressBar(TextWriter terminal, TimeProvider clock) : IProgress<double>
{
    private const int Cells = 24;
    private const int LongestTitle = 40;
    private static readonly TimeSpan Delay = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    private readonly Lock _lock = new();
    private readonly long _started = clock.GetTimestamp();
    private TimeSpan _nextDrawing = Delay;
    private string _title = "";
    private int _drawnLength;

    public void Begin(string title)
    {
        _title = string.Concat(
            title.Take(LongestTitle).Select(character => char.IsControl(character) ? '?' : character));
        Report(0);
    }

    public void Report(double value)
    {
        lock (_lock)
        {
            TimeSpan elapsed = clock.GetElapsedTime(_started);
            if (elapsed >= _nextDrawing)
            {
                string bar = new('#', (int)(Math.Clamp(value, 0, 1) * Cells));
                string line = Invariant($"{_title} [{bar,-Cells}] {(int)(100 * value),3}%");
                terminal.Write($"\r{line.PadRight(_drawnLength)}");
                _drawnLength = Math.Max(_drawnLength, line.Length);
                _nextDrawing = elapsed + Interval;
            }
        }
    }

    public void Clear()
    {
        lock (_lock)
        {
            terminal.Write(_drawnLength > 0 ? $"\r{new string(' ', _drawnLength)}\r" : "");
            _drawnLength = 0;
        }
    }

    /// <summary>Keeps it from being drawn again.</summary>
    public void Close()
    {
        lock (_lock)
        {
            _nextDrawing = TimeSpan.MaxValue;
        }
    }
}
