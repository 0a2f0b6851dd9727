namespace Rcpsv.Formats.Drawing;

/// <summary>What every picture has around its drawing.</summary>
internal static class SvgDocument
{
    /// <summary>Plain class rules for a colour, as many programs that place or print SVG know no CSS variables.</summary>
    public static string Rule(string name, string colour) =>
        $".rcpsv .{name}{{fill:{colour}}}.rcpsv .{name}-line{{stroke:{colour}}}";

    /// <summary>The picture, with the colours that <see cref="Palette"/> makes of <see cref="Rule"/>.</summary>
    public static string Around(Markup body, string title, double width, double height, string colours)
    {
        var svg = new Markup();
        svg.Line($"<svg xmlns='http://www.w3.org/2000/svg' class='rcpsv' role='img' width='{width}' height='{height}'");
        svg.Line($" viewBox='0 0 {width} {height}' font-family='Segoe UI, Helvetica, Arial, sans-serif' font-size='12'>");
        svg.Line($"<title>{title}</title>");
        svg.Verbatim($"<style>.rcpsv .bold{{font-weight:600}}{colours}</style>");
        svg.Line($"<rect class='paper' width='{width}' height='{height}' rx='8'/>");
        svg.Verbatim($"{body}</svg>");
        return svg.ToString();
    }
}
