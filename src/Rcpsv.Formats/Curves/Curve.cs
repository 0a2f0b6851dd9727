using System.Globalization;
using Rcpsv.Formats.Charts;
using Rcpsv.Formats.Exports;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Curves;

/// <summary>What is shown of a trade-off between two objectives, whatever it is drawn in. Its text is not yet escaped.</summary>
internal sealed class Curve
{
    private const int MostChoicesListed = 4;

    // By point: the choices that it reaches, by node.
    private readonly Dictionary<int, Choice>[] _choices;
    private readonly HashSet<int> _varying;

    /// <param name="points">At least one, each with a schedule and two scores, by rising first score.</param>
    /// <param name="options">The title and the calendar.</param>
    /// <param name="wasCut">Whether the search was stopped before it came to the end of the curve.</param>
    public Curve(Solution[] points, ChartOptions options, bool wasCut = false)
    {
        Points = points;
        Options = options;
        WasCut = wasCut;
        _choices = Array.ConvertAll(points, point => point.Schedule.Choices.ToDictionary(choice => choice.Node));
        _varying =
        [
            .. points.SelectMany(point => point.Schedule.Choices).GroupBy(choice => choice.TakenNode)
                .Where(takers => takers.Count() < points.Length).Select(takers => takers.First().Node),
        ];
    }

    public Solution[] Points { get; }

    public ChartOptions Options { get; }

    public bool WasCut { get; }

    public string First => HeadingOf(Points[0].Scores[0].Objective);

    public string Second => HeadingOf(Points[0].Scores[1].Objective);

    public string Summary
    {
        get
        {
            int proved = Points.Count(IsProved);
            string share = proved == Points.Length ? "all" : proved == 0 ? "none" : Number(proved);
            string count = Points.Length == 1 ? $"1 point, {(proved == 1 ? "proved" : "not proved")}"
                : $"{Number(Points.Length)} points, {share} proved";
            return $"{Second} against {First}: {count}{(WasCut ? "; stopped early, so there may be more" : "")}";
        }
    }

    public static bool IsProved(Solution point) => point.Status == SolveStatus.Optimal;

    /// <summary>A point's first or second score, in the unit that its heading names.</summary>
    public decimal ScoreOf(int point, int index) =>
        Amount(point, Points[point].Scores[index].Objective, Points[point].Scores[index].Value);

    /// <summary>A point's status and scores, in one line.</summary>
    public string Describe(Solution point) => point.Describe(new ChartUnits(point.Schedule, Options).Score);

    /// <param name="format">What to write.</param>
    /// <param name="forFile">Whether it will be saved, so that CSV is made for a spreadsheet.</param>
    public string Render(CurveFormat format, bool forFile = false) => format switch
    {
        CurveFormat.Json => JsonExport.WriteCurve(Points, WasCut, Options),
        CurveFormat.Csv => CurveTable.WriteCsv(this, forFile),
        CurveFormat.Svg => SvgCurve.Write(this, standsAlone: true),
        CurveFormat.Html => HtmlCurve.Write(this),
        _ => CurveTable.WriteText(this),
    };

    /// <summary>The table of the points. A column that has nothing to say is left out.</summary>
    public CurveColumn[] Columns(bool listsAllChoices = false)
    {
        bool showsMakespan = Points[0].Scores.Any(score => score.Objective.IsMakespan);
        CurveColumn[] columns =
        [
            Column(First, isNumber: true, point => Cell(ScoreOf(point, 0))),
            Column(Second, isNumber: true, point => Cell(ScoreOf(point, 1))),
            Column("Per unit", isNumber: true, PriceOfOneLess),
            Column(HeadingOf(Objective.Makespan), isNumber: true, point => showsMakespan ? "" : Cell(MakespanOf(point))),
            Column("Ends", isNumber: false, EndDate),
            Column("Proved", isNumber: false, point => IsProved(Points[point]) ? "yes" : "no"),
            Column("Choices", isNumber: false, point => Listed([.. ChangesAt(point)], listsAllChoices)),
        ];
        return Array.FindAll(columns, column => column.Cells.Any(cell => cell.Length > 0));
    }

    private static string Cell(decimal amount) =>
        amount.ToString(amount < 0.1m ? "0.#####" : "0.##", CultureInfo.InvariantCulture);

    private static string Listed(string[] changes, bool all) => all || changes.Length <= MostChoicesListed
        ? string.Join(", ", changes)
        : $"{string.Join(", ", changes[..MostChoicesListed])} and {Number(changes.Length - MostChoicesListed)} more";

    // The modes of one activity share its name.
    private static string NameOf(Choice choice) => choice.Chosen
        + (choice.Alternatives.Count(name => name == choice.Chosen) > 1 ? $" ({Number(choice.Index + 1)})" : "");

    private string HeadingOf(Objective objective) =>
        new ChartUnits(Points[0].Schedule, Options).Measure(objective, 0).Unit.Suffix.Trim() is [_, ..] unit
            ? $"{objective} in {unit}"
            : objective.ToString();

    private decimal MakespanOf(int point) => Amount(point, Objective.Makespan, Points[point].Makespan);

    private decimal Amount(int point, Objective objective, long value)
    {
        (long number, DisplayUnit unit) = new ChartUnits(Points[point].Schedule, Options).Measure(objective, value);
        return Math.Round(number * (decimal)unit.Scale, 8);
    }

    private CurveColumn Column(string heading, bool isNumber, Func<int, string> cell) =>
        new(heading, isNumber, [.. Enumerable.Range(0, Points.Length).Select(cell)]);

    /// <summary>What the second score rises by, for each unit by which this point betters the next in the first.</summary>
    private string PriceOfOneLess(int point)
    {
        if (point == Points.Length - 1)
            return "";

        // The step may lie wholly in hours that the plan's own calendar does not count.
        decimal step = ScoreOf(point + 1, 0) - ScoreOf(point, 0);
        if (step <= 0)
            return "";

        double price = (double)((ScoreOf(point, 1) - ScoreOf(point + 1, 1)) / step);
        return price.ToString(price < 1 ? "G2" : "0.##", CultureInfo.InvariantCulture);
    }

    private string EndDate(int point) =>
        Options.Calendar is null ? "" : new TimeAxis(0, Options).DescribeEnd(Points[point].Makespan);

    /// <summary>For the first point, every choice that is made otherwise further on; for the others, what they change.</summary>
    private IEnumerable<string> ChangesAt(int point)
    {
        foreach (Choice choice in Points[point].Schedule.Choices.Where(choice => _varying.Contains(choice.Node)))
        {
            Choice? before = point == 0 ? null : _choices[point - 1].GetValueOrDefault(choice.Node);
            string place = choice.Id.Length == 0 ? "" : $"{choice.Id}: ";
            if (before is null)
                yield return place + NameOf(choice);
            else if (before.TakenNode != choice.TakenNode)
                yield return $"{place}{NameOf(before)} → {NameOf(choice)}";
        }
    }
}

/// <summary>A column of a curve's table, with a cell for each point.</summary>
internal sealed record CurveColumn(string Heading, bool IsNumber, string[] Cells);
