namespace Rcpsv.Formats.TaskLists;

/// <summary>What a column holds. In lower case, the names are those that a user gives to name a column.</summary>
internal enum Field
{
    Id,
    Name,
    Duration,
    Predecessors,
    Successors,
    Resources,
    Level,
    Wbs,
    Cost,
    Start,
    Finish,
    NotBefore,
    Deadline,
    Complete,
    Active,
    Choice,
    Alternative,

    // The table of resources.
    Resource,
    Capacity,
    Type,
}
