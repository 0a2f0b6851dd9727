using System.Diagnostics;
using Rcpsv.Formats.Drawing;

namespace Rcpsv.Cli;

/// <summary>
/// A search's progress on one line of a terminal. It uses the carriage return alone and changes no setting, so the terminal
/// needs no repair however the process ends.
/// </summary>
internal sealed class StatusLine : IProgress<SolveProgress>, IDisposable
{
    private const int WidestName = 20;

    private static readonly TimeSpan Period = TimeSpan.FromMilliseconds(200);

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly object _gate = new();
    private readonly Timer _timer;
    private volatile SolveProgress? _progress;
    private int _points;
    private int _width;
    private bool _ended;

    public StatusLine() => _timer = new(_ => Draw(), null, Period, Period);

    public void Report(SolveProgress value) => _progress = value;

    /// <summary>Says that one more point of a curve is found.</summary>
    public void CountPoint() => Interlocked.Increment(ref _points);

    public void Dispose()
    {
        _timer.Dispose();
        lock (_gate)
        {
            _ended = true;
            if (_width > 0)
                StandardStreams.WriteError($"\r{new string(' ', _width)}\r");
        }
    }

    private static string Describe(SolveProgress? progress)
    {
        if (progress is null)
            return "solving";

        // A line that wraps could not be drawn over.
        string name = progress.Objective == Objective.Makespan ? ""
            : TextWidth.Fit(progress.Objective.ToString(), WidestName, text => TextWidth.Columns(text)) + "  ";
        return name + (progress.Value is { } best
            ? $"best {best}  bound {progress.Bound}  gap {100.0 * (best - progress.Bound) / Math.Max(1, best):F1}%"
            : $"no schedule yet  bound {progress.Bound}");
    }

    private void Draw()
    {
        lock (_gate)
        {
            if (_ended)
                return;

            string point = _points == 0 ? "" : $"point {_points + 1}  ";
            string text = $"{_clock.Elapsed.TotalSeconds:F1} s  {point}{Describe(_progress)}".PadRight(_width);
            _width = Math.Max(_width, TextWidth.Columns(text));
            StandardStreams.WriteError($"\r{text}");
        }
    }
}
