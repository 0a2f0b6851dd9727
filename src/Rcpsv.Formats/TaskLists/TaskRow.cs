using Rcpsv.Formats.Plans;
using Rcpsv.Formats.Tables;

namespace Rcpsv.Formats.TaskLists;

/// <summary>A task and the row that states it.</summary>
internal sealed record TaskRow(Row Row, PlanTask Task);
