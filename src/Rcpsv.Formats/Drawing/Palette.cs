namespace Rcpsv.Formats.Drawing;

/// <summary>The colours of the picture and the page. Blue against orange holds for colour-blind readers.</summary>
internal static class Palette
{
    private static readonly (string Name, string Light, string Dark)[] Colours =
    [
        ("paper", "#ffffff", "#14181f"),
        ("band", "#f3f5f8", "#1d232d"),
        ("grid", "#e1e5eb", "#2c3441"),
        ("ink", "#1b2330", "#e6eaf0"),
        ("muted", "#5c6778", "#9aa6b8"),
        ("work", "#4a86d4", "#5b9bec"),
        ("critical", "#dd5a1c", "#ff8a4c"),
        ("load", "#5fb3a4", "#3d9486"),
        ("away", "#f4c7cd", "#66303a"),
    ];

    private static readonly (string Name, string Light, string Dark) Changeover = ("changeover", "#6b4c9a", "#c3a6f0");

    private static readonly (string Name, string Light, string Dark) Late = ("late", "#b3123c", "#ff5c85");

    /// <summary>A style sheet for both schemes, from the rule that a function makes of a colour's name and value.</summary>
    public static string Rules(Func<string, string, string> rule, bool withChangeovers = false, bool withLate = false)
    {
        List<(string Name, string Light, string Dark)> used = [.. Colours];
        if (withChangeovers)
            used.Add(Changeover);
        if (withLate)
            used.Add(Late);
        return string.Concat(used.Select(colour => rule(colour.Name, colour.Light)))
            + "\n@media screen and (prefers-color-scheme:dark){"
            + string.Concat(used.Select(colour => rule(colour.Name, colour.Dark))) + "}";
    }
}
