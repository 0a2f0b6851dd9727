using static Rcpsv.UserText;

namespace Rcpsv.Formats.Reading;

/// <summary>A file's numbered resources: the renewable R1, R2, … and after them the budgets N1, N2, ….</summary>
internal sealed class ResourceColumns(int renewable, int nonrenewable)
{
    private readonly List<string> _names = [];

    /// <summary>Reads a duration and a demand for each column.</summary>
    public GroundActivity ReadActivity(NumberReader reader, string name)
    {
        GroundActivity activity = Terms.Activity(name, reader.Next("the duration", most: Limits.Time));
        for (int column = 0; column < renewable + nonrenewable; column++)
        {
            int amount = reader.Next("a demand");
            if (amount > 0)
                activity = column < renewable ? activity.Uses(NameOf(column), amount) : activity.Consumes(NameOf(column), amount);
        }

        return activity;
    }

    /// <summary>Reads the line that says how much there is of each.</summary>
    public List<Quantity> ReadAvailabilities(NumberReader reader)
    {
        List<Quantity> availabilities = [];
        for (int column = 0; column < renewable + nonrenewable; column++)
        {
            string what = $"the availability of {NameOf(column)}";
            int amount = column == 0 ? reader.NextWrapped(what) : reader.Next(what);
            availabilities.Add(new(column < renewable ? QuantityKind.Capacity : QuantityKind.Budget, NameOf(column), amount));
        }

        reader.End();
        return availabilities;
    }

    private string NameOf(int column)
    {
        for (int next = _names.Count; next <= column; next++)
            _names.Add(next < renewable ? "R" + Number(next + 1) : "N" + Number(next - renewable + 1));
        return _names[column];
    }
}
