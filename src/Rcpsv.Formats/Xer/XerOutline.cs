using Rcpsv.Formats.Plans;

namespace Rcpsv.Formats.Xer;

/// <summary>Puts activities under their work breakdown, in its order. A part of it with no activity has no place in a plan.</summary>
internal static class XerOutline
{
    public static IEnumerable<PlanTask> Around(Dictionary<PlanTask, XerRow> activities, XerTables tables)
    {
        Dictionary<string, XerRow> rows = tables.By("PROJWBS", "wbs_id");
        ILookup<XerRow?, PlanTask> tasksIn = activities.ToLookup(it => rows.GetValueOrDefault(it.Value["wbs_id"]), it => it.Key);
        HashSet<XerRow> used = [];
        foreach (XerRow? lowest in tasksIn.Select(tasks => tasks.Key))
        {
            HashSet<XerRow> path = [];
            for (XerRow? row = lowest; row is not null && !used.Contains(row); row = ParentOf(row))
            {
                if (!path.Add(row))
                    throw row.Error("This part of the work breakdown lies inside itself.");
            }

            used.UnionWith(path);
        }

        ILookup<XerRow?, XerRow> parts = tables["PROJWBS"].Where(used.Contains)
            .OrderBy(row => row.Number("seq_num", long.MinValue, long.MaxValue)).ToLookup(ParentOf);
        Stack<(XerRow? Row, PlanTask? Parent)> open = new([(null, null)]);
        while (open.TryPop(out (XerRow? Row, PlanTask? Parent) next))
        {
            // The name of the only project would just make every id longer.
            PlanTask? summary = null;
            if (next.Row is { } row && !(row["proj_node_flag"] == "Y" && parts[null].Count() == 1))
            {
                summary = new($"WBS {row["wbs_id"]}", row.Name("wbs_name")) { Parent = next.Parent };
                yield return summary;
            }

            foreach (PlanTask task in tasksIn[next.Row])
            {
                task.Parent = summary;
                yield return task;
            }

            foreach (XerRow part in parts[next.Row].Reverse())
                open.Push((part, summary));
        }

        XerRow? ParentOf(XerRow row) => row["proj_node_flag"] == "Y" ? null : rows.GetValueOrDefault(row["parent_wbs_id"]);
    }
}
