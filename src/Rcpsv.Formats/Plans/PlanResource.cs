using Rcpsv.Formats.Calendar;

namespace Rcpsv.Formats.Plans;

/// <summary>People or machines that tasks hold while they run. Materials are only a cost.</summary>
/// <param name="name">It may be empty, or the same as another's.</param>
internal sealed class PlanResource(string name)
{
    public string Name => name;

    /// <summary>The units that there are: 1 is 100%. Null for no limit.</summary>
    public double? Capacity { get; set; } = 1;

    /// <summary>From each date on, in order, the units that there are instead.</summary>
    public List<(DateTime From, double Capacity)> Changes { get; } = [];

    /// <summary>Its own calendar, in place of the plan's.</summary>
    public PlanCalendar? Calendar { get; set; }
}
