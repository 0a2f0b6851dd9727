namespace Rcpsv;

/// <summary>What can be measured on a schedule.</summary>
internal enum ObjectiveKind
{
    Makespan,
    Lateness,
    Spent,
    Peak,
    Changes,
}

/// <summary>Where and with whom an activity stood in an old plan. To keep it, a schedule has to match both.</summary>
internal readonly struct BaselineActivity(int start, string[]? resources)
{
    /// <summary>Any number: an old plan need not suit the project.</summary>
    public readonly int Start = start;

    /// <summary>The names of all that it held, in ordinal order; null where the plan tells only of times.</summary>
    public readonly string[]? Resources = resources;
}

/// <summary>One measure in an <see cref="Objective"/>, with its weight of at least 1.</summary>
internal sealed record Summand(ObjectiveKind Kind, long Weight = 1)
{
    /// <summary>The budget that is spent, or the resource that peaks.</summary>
    public string? Name { get; init; }

    /// <summary>For changes: the old plan by id. An id that the project lacks counts as dropped.</summary>
    public IReadOnlyDictionary<string, BaselineActivity>? Baseline { get; init; }

    /// <summary>The index of its budget or resource, or -1.</summary>
    public int SubjectIn(Outline outline) => Array.IndexOf(NamesIn(outline), Name);

    public string[] NamesIn(Outline outline) => Kind == ObjectiveKind.Spent ? outline.Budgets : outline.Resources;

    public override string ToString() => (Weight == 1 ? "" : $"{UserText.Number(Weight)} * ") + Kind switch
    {
        ObjectiveKind.Makespan => "makespan",
        ObjectiveKind.Lateness => "lateness",
        ObjectiveKind.Spent => $"spent({Vocabulary.Subject(Name!)})",
        ObjectiveKind.Peak => $"peak({Vocabulary.Subject(Name!)})",
        _ => "changes",
    };
}
