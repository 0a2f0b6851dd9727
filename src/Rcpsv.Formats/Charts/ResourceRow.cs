using System.Globalization;
using System.Text;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Charts;

/// <summary>A resource's load as a chart shows it.</summary>
internal sealed record ResourceRow(string Name, int Capacity, IReadOnlyList<LoadPeriod> Load)
{
    public ChangeoverBar[] Changeovers { get; private init; } = [];

    public DisplayUnit Unit { get; init; } = DisplayUnit.Plain;

    /// <summary>The working time in a period.</summary>
    public Func<LoadPeriod, long> WorkIn { get; init; } = period => period.To - period.From;

    public int Peak => Load.Select(period => period.Used).DefaultIfEmpty().Max();

    /// <summary>The share of what was available that is used.</summary>
    public string Busy
    {
        get
        {
            double used = Load.Sum(period => (double)period.Used * WorkIn(period));
            double available = Load.Sum(period => (double)period.Available * WorkIn(period));
            return Number(used == 0 ? 0 : (long)Math.Round(100 * used / available)) + "%";
        }
    }

    public string Summary => $"peak {Unit.Show(Peak)} of {Unit.Show(Capacity)}, {Busy} busy";

    public bool HasDowntime => Load.Any(period => period.Available < Capacity);

    /// <summary>All of a schedule's resources by name, with M2 before M10.</summary>
    public static ResourceRow[] Of(Schedule schedule)
    {
        ILookup<string, ChangeoverBar> changeovers = ChangeoverBar.Of(schedule).ToLookup(change => change.Resource);
        return
        [
            .. schedule.Project.Outline.Resources
                .Zip(schedule.Project.Capacities, (name, capacity) =>
                    new ResourceRow(name, capacity, schedule.Loads[name]) { Changeovers = [.. changeovers[name]] })
                .OrderBy(row => row.Name.AsSpan().TrimEnd("0123456789").ToString(), StringComparer.Ordinal)
                .ThenBy(row => row.Name.Length)
                .ThenBy(row => row.Name, StringComparer.Ordinal),
        ];
    }

    /// <summary>SVG path data in a box as high as the capacity: the area used, the area away and the line between.</summary>
    public (string Used, string Away, string Limit) Paths(Func<int, double> x, double top, double height)
    {
        string bottom = Coordinate(top + height);
        string left = Coordinate(x(0));
        string limit = Steps(period => period.Available);
        return ($"M{left} {bottom}{Steps(period => period.Used)}V{bottom}Z", $"M{left} {Y(Capacity)}{limit}V{Y(Capacity)}Z",
            $"M{left} {Y(Load.Count == 0 ? Capacity : Load[0].Available)}{limit}");

        string Y(int units) => Coordinate(top + height - (height * units / Math.Max(1, Capacity)));

        string Steps(Func<LoadPeriod, int> units)
        {
            var steps = new StringBuilder();
            for (int i = 0; i < Load.Count; i++)
            {
                if (i + 1 == Load.Count || units(Load[i + 1]) != units(Load[i]))
                    steps.Append('V').Append(Y(units(Load[i]))).Append('H').Append(Coordinate(x(Load[i].To)));
            }

            return steps.ToString();
        }
    }

    private static string Coordinate(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);
}
