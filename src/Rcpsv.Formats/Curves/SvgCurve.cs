using System.Globalization;
using Rcpsv.Formats.Drawing;
using static Rcpsv.Formats.Drawing.TextWidth;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Curves;

/// <summary>
/// A curve as a picture. It is a staircase, since nothing lies between two points: any first score up to the next point's costs
/// as much as this one's.
/// </summary>
internal sealed class SvgCurve
{
    private const double Margin = 20;
    private const double Gap = 16;
    private const double LineHeight = 20;
    private const double Width = 880;
    private const double PlotHeight = 320;
    private const double Radius = 5;

    private readonly Curve _curve;
    private readonly Markup _body = new();
    private readonly decimal[] _firsts;
    private readonly decimal[] _seconds;
    private readonly ScoreAxis _across;
    private readonly ScoreAxis _up;
    private readonly double _left;
    private readonly double _right;
    private double _top;
    private double _y = Margin;

    private SvgCurve(Curve curve)
    {
        _curve = curve;
        _firsts = [.. curve.Points.Select((_, point) => curve.ScoreOf(point, 0))];
        _seconds = [.. curve.Points.Select((_, point) => curve.ScoreOf(point, 1))];
        double widest = Pixels(Grouped((long)_firsts.Max()));
        _up = new(_seconds.Min(), _seconds.Max(), mostSteps: 8);
        _left = Math.Ceiling(Margin + Pixels(Grouped(_up.Ticks[^1])) + 8);
        _right = Width - Margin - Math.Ceiling(widest / 2);
        int room = (int)((_right - _left) / (widest + (2 * Gap)));
        _across = new(_firsts.Min(), _firsts.Max(), mostSteps: Math.Clamp(room - 2, 1, 14));
    }

    /// <param name="curve">What to draw.</param>
    /// <param name="standsAlone">Whether it has the heading and the table as well, which a page would supply itself.</param>
    public static string Write(Curve curve, bool standsAlone) => new SvgCurve(curve).Write(standsAlone);

    private string Write(bool standsAlone)
    {
        if (standsAlone && _curve.Options.Title is { } title)
            Text(Margin, Advance(LineHeight), title, "ink bold");
        if (standsAlone)
            Text(Margin, Advance(LineHeight + Gap) - (Gap / 2), _curve.Summary, "muted");
        Axes();
        Staircase();
        Key();
        if (standsAlone)
            Table();
        return SvgDocument.Around(_body, _curve.Summary, Width, _y + Margin, Palette.Rules(SvgDocument.Rule));
    }

    private void Axes()
    {
        Text(Margin, Advance(LineHeight), _curve.Second, "ink bold");
        _top = _y + 12;
        _y = _top + PlotHeight;
        foreach (long tick in _up.Ticks)
        {
            _body.Line($"<path class='grid-line' d='M{_left} {Y(tick)}H{_right}'/>");
            Text(_left - 8, Y(tick), Grouped(tick), "muted", "end");
        }

        foreach (long tick in _across.Ticks)
        {
            _body.Line($"<path class='grid-line' d='M{X(tick)} {_top}V{_y}'/>");
            Text(X(tick), _y + 14, Grouped(tick), "muted", "middle");
        }

        _y += LineHeight + 6;
    }

    private void Staircase()
    {
        (double X, double Y)[] spots = [.. _firsts.Zip(_seconds, (first, second) => (X(first), Y(second)))];
        foreach (((double x, double y), (double nextX, double nextY)) in spots.Zip(spots.Skip(1)))
            _body.Line($"<path class='work-line' fill='none' stroke-width='2' d='M{x} {y}H{nextX}V{nextY}'/>");

        CurveColumn[] columns = _curve.Columns();
        double labelled = double.MinValue;
        for (int point = 0; point < spots.Length; point++)
        {
            (double x, double y) = spots[point];
            IEnumerable<string> facts = columns.Where(column => column.Cells[point].Length > 0)
                .Select(column => $"{column.Heading} {column.Cells[point]}");
            _body.Line($"<g><title>{string.Join("; ", facts)}</title>");
            Spot(x, y, Curve.IsProved(_curve.Points[point]));
            _body.Verbatim("</g>");

            // Below and to the left of a point there is no schedule, and so no line. Crowded points go without a label.
            string label = _seconds[point].ToString("#,0.##", CultureInfo.InvariantCulture);
            if (x - Pixels(label) - Radius > Math.Max(_left, labelled))
            {
                Text(x - Radius, y + 12, label, "ink", "end");
                labelled = x;
            }
        }
    }

    private void Key()
    {
        double middle = Advance(LineHeight);
        Text(_right, middle, _curve.First, "ink bold", "end", room: Width / 2);
        double x = _left;
        foreach (bool isProved in _curve.Points.Select(Curve.IsProved).Distinct().OrderDescending())
        {
            string label = isProved ? "Proved" : "Best found, not proved";
            Spot(x + Radius, middle, isProved);
            Text(x + Gap, middle, label, "muted");
            x += (2 * Gap) + Pixels(label);
        }
    }

    private void Table()
    {
        _y += Gap;
        double x = Margin;
        CurveColumn[] columns = _curve.Columns();
        for (int row = 1; row <= _curve.Points.Length; row += 2)
        {
            double top = _y + (row * LineHeight);
            _body.Line($"<rect class='band' x='{x - 6}' y='{top}' width='{Width - (2 * Margin) + 12}' height='{LineHeight}'/>");
        }

        foreach (CurveColumn column in columns)
        {
            string[] cells = [column.Heading, .. column.Cells];
            double room = column == columns[^1] ? Width - Margin - x : Width / 6;
            double width = Math.Min(room, cells.Max(cell => Pixels(Printable(cell))));
            for (int row = 0; row < cells.Length; row++)
            {
                double middle = _y + ((row + 0.5) * LineHeight);
                string style = row == 0 ? "muted" : "ink";
                Text(column.IsNumber ? x + width : x, middle, cells[row], style, column.IsNumber ? "end" : "start", room);
            }

            x += width + Gap;
        }

        _y += (_curve.Points.Length + 1) * LineHeight;
    }

    private void Spot(double x, double y, bool isProved) => _body.Line(
        $"<circle class='{(isProved ? "work" : "paper")} work-line' stroke-width='2' cx='{x}' cy='{y}' r='{Radius}'/>");

    private void Text(double x, double middle, string text, string style, string anchor = "start", double room = Width - 140)
    {
        string shown = Fit(Printable(text), room, Pixels);
        if (shown.Length > 0)
            _body.Line($"<text class='{style}' x='{x}' y='{middle + 4}' text-anchor='{anchor}'>{shown}</text>");
    }

    /// <summary>Takes the next strip of the picture and gives its middle.</summary>
    private double Advance(double height)
    {
        _y += height;
        return _y - (height / 2);
    }

    private double X(decimal score) => _left + ((_right - _left) * _across.ShareOf(score));

    private double Y(decimal score) => _top + (PlotHeight * (1 - _up.ShareOf(score)));
}
