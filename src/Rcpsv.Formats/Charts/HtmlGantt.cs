using Rcpsv.Formats.Drawing;

namespace Rcpsv.Formats.Charts;

/// <summary>
/// A Gantt chart as one page. Its tables and lists are plain elements, so it reads and prints without its script, which adds the
/// details, the links, the lanes and the controls.
/// </summary>
internal sealed class HtmlGantt
{
    /// <summary>Groups that fold can go deeper than in a picture.</summary>
    public const int DeepestGroup = 10;

    // How many times the makespan an old plan may stretch the axis to. One stray date must not crush the chart.
    private const int MostStretch = 3;

    // In the critical chain, a longer id is cut to the label of its row.
    private const int LongestId = 40;

    private readonly Chart _chart;
    private readonly Markup _page = new();
    private readonly Comparison? _comparison;
    private readonly PageRuler _ruler;
    private readonly PageTables _tables;

    private HtmlGantt(Chart chart)
    {
        _chart = chart;
        _comparison = chart.Options.Baseline is { } baseline ? new(chart, baseline) : null;
        int span = (int)Math.Clamp(_comparison?.End ?? 0, chart.Axis.Span, (long)MostStretch * chart.Axis.Span);
        _ruler = new(chart.Axis.Calendar?.Reaches(span) == false ? chart.Axis : new(span, chart.Options));
        _tables = new(_page, chart, Moved > 0 ? _comparison : null, _ruler);
    }

    private (string Style, string? Label) Changeover => ("changeover", _chart.HasChangeovers ? "Changeover" : null);

    private int Moved => _comparison is null ? 0 : _chart.Rows.Count(_comparison.HasChanged);

    private int Late => _chart.Rows.Count(row => row.Late > 0);

    public static string Write(Chart chart) => new HtmlGantt(chart).Write();

    private string Write()
    {
        Head();
        Heading();
        Tools();
        _page.Verbatim("<main>");
        Activities();
        if (_chart.Resources.Length > 0)
            Loads();
        if (_chart.Schedule.Choices.Count > 0)
            Choices();
        if (_comparison is { Dropped.Length: > 0 })
            Dropped(_comparison);
        if (_chart.Schedule.CriticalChain.Count > 0)
            CriticalChain();
        _page.Verbatim("</main>");
        Details();
        _page.Verbatim($"<script id='plan' type='application/json'>{PageData.Write(_chart, _comparison, _ruler)}</script>");
        _page.Verbatim($"<script>{PageAssets.Script}</script>\n</body>\n</html>");
        return _page.ToString();
    }

    private void Head()
    {
        _page.Verbatim("<!DOCTYPE html>\n<html lang='en'>\n<head>\n<meta charset='utf-8'>");
        _page.Verbatim("<meta name='viewport' content='width=device-width, initial-scale=1'>");
        _page.Line($"<meta http-equiv='Content-Security-Policy' content='{PageAssets.Policy}'>");
        _page.Line($"<title>{_chart.Title ?? "Schedule"}</title>");
        string colours = Palette.Rules((name, colour) => $":root{{--{name}:{colour}}}", _chart.HasChangeovers, Late > 0);
        _page.Verbatim($"<style>\n{colours}\n{PageAssets.Style}</style>\n</head>");
        _tables.OpenBody();
    }

    private void Heading()
    {
        _page.Line($"<header>\n<h1>{_chart.Title ?? "Schedule"}</h1>\n<p>{_chart.Summary}</p>");
        if (_comparison is not null)
            _page.Line($"<p id='changes'>{_comparison.Summary}</p>");
        _page.Verbatim("<nav>");
        Link("activities", _chart.Schedule.Activities.Count, "activity", "activities");
        Link("resources", _chart.Resources.Length, "resource", "resources");
        Link("choices", _chart.Schedule.Choices.Count, "choice", "choices");
        Link("chain", _chart.Schedule.CriticalChain.Count, "on the critical chain");
        Link("activities", Late, "late", filter: "overdue");
        Link("activities", Moved, "moved or new", filter: "moved");
        Link("dropped", _comparison?.Dropped.Length ?? 0, "dropped");
        _page.Verbatim("</nav>\n</header>");

        void Link(string section, int count, string one, string? many = null, string filter = "")
        {
            if (count > 0)
                _page.Line($"<a href='#{section}' data-filter='{filter}'><b>{count}</b> {(count == 1 ? one : many ?? one)}</a>");
        }
    }

    private void Tools()
    {
        _page.Verbatim("<div id='tools' hidden>");
        _page.Verbatim("<input id='search' type='search' placeholder='Search (/)' aria-label='Search' autocomplete='off'>");
        _page.Verbatim("<select id='filter' aria-label='Show' autocomplete='off'><option value=''>All work</option>");
        _page.Verbatim("<option value='on-chain'>Critical chain</option>");
        if (Late > 0)
            _page.Verbatim("<option value='overdue'>Late</option>");
        if (Moved > 0)
            _page.Verbatim("<option value='moved'>Moved or new</option>");
        _page.Verbatim("</select>\n<span id='found' role='status'></span>");
        if (_chart.Resources.Length > 0)
        {
            _page.Verbatim("<span role='group' aria-label='View'>");
            _page.Verbatim("<button id='by-activity' aria-pressed='true'>By activity</button>");
            _page.Verbatim("<button id='by-resource' aria-pressed='false'>By resource</button></span>");
        }

        if (_chart.Outermost.Any(row => row.Activity is null))
        {
            _page.Verbatim("<span role='group' aria-label='Outline'><button id='fold' title='Fold one level'>Fold</button>");
            _page.Verbatim("<button id='unfold' title='Unfold one level'>Unfold</button></span>");
        }

        _page.Verbatim("<span role='group' aria-label='Zoom'>");
        _page.Verbatim("<button id='zoom-out' aria-label='Zoom out' title='Zoom out (-)'>−</button>");
        _page.Verbatim("<button id='zoom-in' aria-label='Zoom in' title='Zoom in (+)'>+</button>");
        _page.Verbatim("<button id='zoom-fit' title='Fit the window (0)'>Fit</button></span>\n</div>");
    }

    private void Activities()
    {
        Section(
            "activities",
            "Activities",
            ("critical", "Critical chain"),
            ("work", "Other work"),
            ("slack", "Slack"),
            ("pause", _chart.HasPauses ? "Pause" : null),
            Changeover,
            ("due", _chart.HasDueDates ? "Due" : null),
            ("late", Late > 0 ? "Late" : null),
            ("old", Moved > 0 ? "Old plan" : null),
            ("now", _tables.Now is null ? null : "Now"));
        _tables.Activities();
        foreach (string point in _chart.DuePoints)
            _page.Line($"<p>{point}</p>");
        _page.Verbatim("</section>");
    }

    private void Loads()
    {
        Section("resources", "Resources", ("load", "Load"), ("limit", "Capacity"), Changeover, ("away", _chart.Away));
        _tables.Loads();
        _page.Verbatim("</section>");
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

    private void Dropped(Comparison comparison)
    {
        Section("dropped", "Dropped from the old plan");
        _page.Verbatim("<ul>");
        foreach (string id in comparison.Dropped)
            _page.Line($"<li><s>{id}</s></li>");
        _page.Verbatim("</ul>\n</section>");
    }

    private void CriticalChain()
    {
        Dictionary<string, string> labels = _chart.Rows.Where(_chart.IsCritical).ToDictionary(row => row.Id, row => row.Label);
        Section("chain", "Critical chain");
        _page.Verbatim("<p>Each of these waits for the one before it, by a link or for a resource.</p>\n<ol>");
        foreach (ScheduledActivity activity in _chart.Schedule.CriticalChain)
        {
            string name = activity.Id.Length > LongestId ? labels[activity.Id] : activity.Id;
            _page.Line($"<li><a href='#a{activity.Node}' title='{activity.Id}'>{name}</a></li>");
        }

        _page.Verbatim("</ol>\n</section>");
    }

    private void Details() => _page.Verbatim("""
        <div id='tip' class='details' role='tooltip' hidden></div>
        <aside id='panel' aria-label='Selected activity' tabindex='-1' hidden>
        <div class='details' aria-live='polite'></div>
        <div><h3>Predecessors</h3><ul id='before'></ul></div>
        <div><h3>Successors</h3><ul id='after'></ul></div>
        <button id='close' title='Close (Escape)'>Close</button>
        </aside>
        """.ReplaceLineEndings("\n"));

    // An entry with no label is left out of the key.
    private void Section(string id, string heading, params (string Style, string? Label)[] key)
    {
        _page.Line($"<section id='{id}'>\n<div class='heading'><h2>{heading}</h2>");
        foreach ((string style, string? label) in key.Where(entry => entry.Label is not null))
            _page.Line($"<span class='key'><i class='{style}'></i>{label}</span>");
        _page.Verbatim("</div>");
    }
}
