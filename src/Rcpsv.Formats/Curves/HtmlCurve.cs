using Rcpsv.Formats.Drawing;

namespace Rcpsv.Formats.Curves;

/// <summary>A curve as one page with no script: the picture, the table, and each point's Gantt chart to unfold.</summary>
internal static class HtmlCurve
{
    // Past this, the charts would make the page slow to open.
    private const int MostActivitiesDrawn = 5_000;

    private const string Style = """
        :root { color-scheme: light dark; }
        body { max-width: 1200px; margin: 0 auto; padding: 24px; background: var(--paper); color: var(--ink);
          font: 14px/1.5 "Segoe UI", Helvetica, Arial, sans-serif; }
        h1 { margin: 0; font-size: 22px; overflow-wrap: anywhere; }
        h2 { margin: 28px 0 8px; font-size: 16px; }
        p, th { color: var(--muted); }
        p { margin: 4px 0; }
        svg { display: block; max-width: 100%; height: auto; }
        .table { overflow-x: auto; }
        table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
        th, td { padding: 5px 10px; text-align: left; vertical-align: top; white-space: nowrap; font-weight: normal; }
        :is(th, td):last-child { width: 100%; white-space: normal; }
        tbody tr:nth-child(odd) { background: var(--band); }
        .number { text-align: right; }
        summary { padding: 5px 0; border-top: 1px solid var(--grid); cursor: pointer; }
        """;

    public static string Write(Curve curve)
    {
        string title = curve.Options.Title ?? "Trade-offs";
        var page = new Markup();
        page.Verbatim("<!DOCTYPE html>\n<html lang='en'>\n<head>\n<meta charset='utf-8'>");
        page.Verbatim("<meta name='viewport' content='width=device-width, initial-scale=1'>");
        page.Line($"<meta http-equiv='Content-Security-Policy' content='{"default-src 'none'; style-src 'unsafe-inline'"}'>");
        page.Line($"<title>{title}</title>");
        string colours = Palette.Rules((name, colour) => $":root{{--{name}:{colour}}}");
        page.Verbatim($"<style>\n{colours}\n{Style.ReplaceLineEndings("\n")}\n</style>\n</head>\n<body>");
        page.Line($"<h1>{title}</h1>\n<p>{curve.Summary}</p>");
        page.Verbatim(SvgCurve.Write(curve, standsAlone: false));
        Table(page, curve);
        if (curve.Points.Sum(point => point.Schedule.Activities.Count) <= MostActivitiesDrawn)
            Schedules(page, curve);
        page.Verbatim("</body>\n</html>");
        return page.ToString();
    }

    private static void Table(Markup page, Curve curve)
    {
        CurveColumn[] columns = curve.Columns(listsAllChoices: true);
        page.Verbatim("<h2>Points</h2>");
        if (curve.Points.Length > 1)
            page.Line($"<p>Per unit is what each unit less of {curve.First} costs in {curve.Second}, from the row below.</p>");
        page.Verbatim("<div class='table'><table>\n<thead>");
        Row("th", column => column.Heading);
        page.Verbatim("</thead>\n<tbody>");
        for (int point = 0; point < curve.Points.Length; point++)
            Row("td", column => column.Cells[point]);
        page.Verbatim("</tbody>\n</table></div>");

        void Row(string tag, Func<CurveColumn, string> cell)
        {
            page.Verbatim("<tr>");
            foreach (CurveColumn column in columns)
                page.Line($"<{tag} class='{(column.IsNumber ? "number" : "text")}'>{cell(column)}</{tag}>");
            page.Verbatim("</tr>");
        }
    }

    private static void Schedules(Markup page, Curve curve)
    {
        page.Verbatim("<h2>Schedules</h2>");
        foreach (Solution point in curve.Points)
        {
            page.Line($"<details><summary>{curve.Describe(point)}</summary>");
            page.Verbatim(point.Render(ScheduleFormat.Svg, curve.Options with { Title = null }) + "</details>");
        }
    }
}
