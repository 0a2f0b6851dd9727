using System.Security.Cryptography;
using System.Text;
using Rcpsv.Formats.Drawing;
using static Rcpsv.Formats.Drawing.TextWidth;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Charts;

/// <summary>
/// A Gantt chart as one page. Rows are plain elements placed in percent, so the page fits any window and reads without its
/// script, which only adds the details, the links of the critical chain and the arrow keys.
/// </summary>
internal sealed class HtmlGantt
{
    // The width of track that the marks are spaced for. Page.css drops labels from narrower ones.
    private const double TrackWidth = 640;

    private static readonly string Style = Resource("Page.css");
    private static readonly string StaffingStyle = Resource("Staffing.css");
    private static readonly string Script = Resource("Page.js");

    private readonly Chart _chart;
    private readonly Markup _page = new();
    private readonly (int Time, string Label)[] _ticks;

    private HtmlGantt(Chart chart)
    {
        _chart = chart;
        _ticks = chart.Axis.Ticks(TrackWidth / chart.Axis.Span, label => Pixels(label) + 12);
    }

    private (string Style, string? Label) Changeover => ("changeover", _chart.HasChangeovers ? "Changeover" : null);

    public static string Write(Chart chart) => new HtmlGantt(chart).Write();

    private string Write()
    {
        Head();
        Heading();
        Activities();
        if (_chart.Resources.Length > 0)
            Loads();
        if (_chart.Schedule.Choices.Count > 0)
            Choices();
        if (_chart.Schedule.CriticalChain.Count > 0)
            CriticalChain();
        _page.Verbatim($"</main>\n<div id='tip' role='tooltip' hidden></div>\n<script>{Script}</script>\n</body>\n</html>");
        return _page.ToString();
    }

    private void Head()
    {
        string hash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Script)));
        string policy = $"default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-{hash}'";
        _page.Verbatim("<!DOCTYPE html>\n<html lang='en'>\n<head>\n<meta charset='utf-8'>");
        _page.Verbatim("<meta name='viewport' content='width=device-width, initial-scale=1'>");
        _page.Line($"<meta http-equiv='Content-Security-Policy' content='{policy}'>");
        _page.Line($"<title>{_chart.Title ?? "Schedule"}</title>");
        string colours = Palette.Rules((name, colour) => $":root{{--{name}:{colour}}}", _chart.HasChangeovers);
        string staffing = _chart.HasPauses || _chart.HasChangeovers ? StaffingStyle : "";
        _page.Verbatim($"<style>\n{colours}\n{Style}{staffing}</style>\n</head>");

        double labels = _chart.Rows.Select(row => (14 * row.Depth) + (1.14 * Pixels(Printable(row.Label))))
            .Concat(_chart.Resources.Select(row => Pixels(Printable(row.Name)))).Append(110).Max() + 30;
        double uses = _chart.Rows.Select(row => Pixels(Printable(Chart.UsesOf(row)))).Append(40).Max() + 12;
        double times = _chart.Axis.WidestEnd(_chart.Rows, Pixels) + 12;
        _page.Line($"<body style='--labels:{labels}px;--uses:{uses}px;--times:{times}px'>");
    }

    private void Heading()
    {
        _page.Line($"<header>\n<h1>{_chart.Title ?? "Schedule"}</h1>\n<p>{_chart.Summary}</p>\n<nav>");
        Link("activities", _chart.Schedule.Activities.Count, "activity", "activities");
        Link("resources", _chart.Resources.Length, "resource", "resources");
        Link("choices", _chart.Schedule.Choices.Count, "choice", "choices");
        Link("chain", _chart.Schedule.CriticalChain.Count, "on the critical chain", "on the critical chain");
        _page.Verbatim("</nav>\n</header>\n<main>");

        void Link(string section, int count, string one, string many)
        {
            if (count > 0)
                _page.Line($"<a href='#{section}'><b>{count}</b> {(count == 1 ? one : many)}</a>");
        }
    }

    private void Activities()
    {
        (string, string?) pause = ("pause", _chart.HasPauses ? "Pause" : null);
        (string, string?)[] key = [("critical", "Critical chain"), ("work", "Other work"), ("slack", "Slack"), pause, Changeover];
        Section("activities", "Activities", key);
        Ruler("Activity", "<span class='uses'>Uses</span><span class='time'>Start</span><span class='time'>End</span>");
        foreach (ChartRow row in _chart.Outermost)
            Row(row);
        _page.Verbatim("<div class='overlay'><svg id='links' aria-hidden='true'></svg></div>\n</div>\n</section>");
    }

    private void Row(ChartRow row)
    {
        if (row.Activity is null)
            _page.Verbatim("<details open><summary class='row group'>");
        else
            _page.Line($"<div class='row' id='a{row.Activity.Node}' tabindex='0'>");

        (string start, string end) = _chart.Axis.Ends(row);
        _page.Line($"<span class='label' style='--depth:{row.Depth}'>{row.Label}</span>");
        _page.Line($"<span class='uses'>{Chart.UsesOf(row)}</span>");
        _page.Line($"<span class='time'>{start}</span><span class='time'>{end}</span><span class='track'>");
        if (_chart.SlackOf(row) is > 0 and int slack)
            Mark("slack", row.End, row.End + slack);

        string kind = row.Activity is null ? "span" : _chart.IsCritical(row) ? "critical" : "work";
        kind += row.Activity?.Duration == 0 ? " milestone" : "";
        Changeovers(_chart.ChangeoversBefore(row));
        Mark($"bar {kind}", row.Start, row.End);
        foreach ((int from, int to) in row.Pauses)
            Mark("pause", from, to);
        _page.Append("</span>");
        Details(row.Id, _chart.DetailsOf(row));

        _page.Verbatim(row.Activity is null ? "</summary>" : "</div>");
        foreach (ChartRow part in row.Parts)
            Row(part);
        if (row.Activity is null)
            _page.Verbatim("</details>");
    }

    private void Loads()
    {
        Section("resources", "Resources", ("load", "Load"), ("limit", "Capacity"), Changeover, ("away", _chart.Away));
        Ruler("Resource", "<span class='note'>Load</span>");
        foreach (ResourceRow resource in _chart.Resources)
        {
            (string used, string away, string limit) = resource.Paths(time => 10 * Percent(time), 0, 100);
            _page.Line($"<div class='row resource' tabindex='0'><span class='label'>{resource.Name}</span>");
            _page.Line($"<span class='note'>{resource.Summary}</span><span class='track'>");
            _page.Verbatim("<svg viewBox='0 0 1000 100' preserveAspectRatio='none' aria-hidden='true'>");
            _page.Line($"<path class='away' d='{away}'/><path class='load' d='{used}'/>");
            _page.Line($"<path class='limit' d='{limit}'/></svg>");
            Changeovers(resource.Changeovers);
            _page.Append("</span>");
            string capacity = Number(resource.Capacity);
            string peak = Number(resource.Peak);
            Details(resource.Name, [("Capacity", capacity), ("Peak", peak), ("Busy", resource.Busy)]);
            _page.Verbatim("</div>");
        }

        _page.Verbatim("</div>\n</section>");
    }

    private void Choices()
    {
        Section("choices", "Choices");
        _page.Verbatim("<ul>");
        foreach (Choice choice in _chart.Schedule.Choices)
        {
            _page.Line($"<li><b>{choice.Id}</b>");
            int taken = choice.Index;
            for (int i = 0; i < choice.Alternatives.Count; i++)
            {
                if (i == taken)
                    _page.Line($"<mark title='Taken'>{choice.Alternatives[i]}</mark>");
                else
                    _page.Line($"<s title='Not taken'>{choice.Alternatives[i]}</s>");
            }

            _page.Verbatim("</li>");
        }

        _page.Verbatim("</ul>\n</section>");
    }

    private void CriticalChain()
    {
        Section("chain", "Critical chain");
        _page.Verbatim("<p>Each of these waits for the one before it, by an edge or for a resource.</p>\n<ol>");
        foreach (ScheduledActivity activity in _chart.Schedule.CriticalChain)
            _page.Line($"<li><a href='#a{activity.Node}'>{activity.Id}</a></li>");
        _page.Verbatim("</ol>\n</section>");
    }

    private void Changeovers(IEnumerable<ChangeoverBar> changeovers)
    {
        foreach ((int from, int to) in changeovers.SelectMany(change => change.Stretches))
            Mark("changeover", from, to);
    }

    private void Mark(string style, int from, int to) =>
        _page.Line($"<i class='{style}' style='left:{Percent(from)}%;width:{Percent(to - from)}%'></i>");

    // An entry with no label is left out of the key.
    private void Section(string id, string heading, params (string Style, string? Label)[] key)
    {
        _page.Line($"<section id='{id}'>\n<div class='heading'><h2>{heading}</h2>");
        foreach ((string style, string? label) in key.Where(entry => entry.Label is not null))
            _page.Line($"<span class='key'><i class='{style}'></i>{label}</span>");
        _page.Verbatim("</div>");
    }

    // Opens the element that holds the rows, with the grid behind them.
    private void Ruler(string heading, string columns)
    {
        _page.Verbatim($"<div class='row ruler'><span class='label'>{heading}</span>{columns}<span class='track'>");
        foreach ((int time, string label) in _ticks.Where(tick => tick.Label.Length > 0))
            _page.Line($"<span style='left:{Percent(time)}%'>{label}</span>");
        _page.Verbatim("</span></div>\n<div class='rows'><div class='overlay grid'>");
        foreach ((int time, _) in _ticks)
            _page.Line($"<i style='left:{Percent(time)}%'></i>");
        _page.Verbatim("<b hidden></b></div>");
    }

    private void Details(string heading, IEnumerable<(string Name, string Value)> details)
    {
        _page.Line($"<span class='details' hidden><b>{heading}</b>");
        foreach ((string name, string value) in details)
            _page.Line($"<i>{name}</i><span>{value}</span>");
        _page.Verbatim("</span>");
    }

    private double Percent(int time) => 100.0 * time / _chart.Axis.Span;

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(HtmlGantt).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
