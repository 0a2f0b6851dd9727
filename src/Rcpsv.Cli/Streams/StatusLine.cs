using System.Diagnostics;

namespace Rcpsv.Cli;

/// <summary>
/// A search's progress on one line of a terminal. It uses the carriage return alone and changes no setting, so the terminal
/// needs no repair however the process ends.
/// </summary>
internal sealed class StatusLine : IProgress<SolveProgress>, IDisposable
{
    private static readonly TimeSpan Period = TimeSpan.FromMilliseconds(200);

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly object _gate = new();
    private readonly Timer _timer;
    private volatile string _status = "solving";
    private int _width;
    private bool _ended;

    public StatusLine() => _timer = new(_ => Draw(), null, Period, Period);

    public void Report(SolveProgress value) => _status = value.Makespan is > 0 and int best
        ? $"best {best}  bound {value.LowerBound}  gap {100.0 * (best - value.LowerBound) / best:F1}%"
        : $"no schedule yet  bound {value.LowerBound}";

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

    private void Draw()
    {
        lock (_gate)
        {
            if (_ended)
                return;

            string text = $"{_clock.Elapsed.TotalSeconds:F1} s  {_status}".PadRight(_width);
            _width = text.Length;
            StandardStreams.WriteError($"\r{text}");
        }
    }
}
