using System.Text.Json;
using Rcpsv.Benchmarks.Instances;

namespace Rcpsv.Benchmarks.Plans;

/// <summary>
/// Reads plans, one JSON object a line. A field that is not read here refuses its plan, so take a new one only together with its
/// rule in <see cref="PlanChecker"/> and its form for both solvers.
/// </summary>
internal static class PlanReader
{
    private static readonly JsonDocumentOptions Strict = new() { AllowDuplicateProperties = false };

    /// <summary>The plans of a file whose names are wanted.</summary>
    /// <exception cref="InvalidDataException">One of them is malformed, or has a field that is not known.</exception>
    public static Plan[] Read(string path, Func<string, bool> wanted)
    {
        List<Plan> plans = [];
        foreach ((int index, string line) in File.ReadLines(path).Index().Where(line => !string.IsNullOrWhiteSpace(line.Item)))
        {
            string? name = null;
            try
            {
                // Decoding puts this character for bytes that it cannot read, which could make two names one.
                if (line.Contains('\uFFFD'))
                    throw new JsonException("The text is not UTF-8.");

                name = NameOf(line);
                if (wanted(name))
                    plans.Add(Parse(line));
            }
            catch (Exception error) when (error is JsonException or NotSupportedException or InvalidOperationException)
            {
                string plan = name is null ? "The plan" : $"'{name}'";
                throw new InvalidDataException($"{path}({index + 1}): {plan} is refused. {error.Message}", error);
            }
        }

        return [.. plans];
    }

    /// <exception cref="NotSupportedException">The plan has a field that is not known.</exception>
    public static Plan Parse(string line)
    {
        using var document = JsonDocument.Parse(line, Strict);
        var fields = new JsonFields(document.RootElement);
        string name = fields.Required<string>("name");
        var staffing = new StaffingReader(fields.Optional<Dictionary<string, JsonElement>>("shifts") ?? []);
        PlanTerm term = TermOf(fields.Required<JsonElement>("term"), prefix: "", staffing);
        var relations = new RelationReader(term, staffing);
        var plan = new Plan(name, term)
        {
            Capacities = fields.Optional<Dictionary<string, int>>("capacities") ?? [],
            Budgets = fields.Optional<Dictionary<string, int>>("budgets") ?? [],
            Links = Array.ConvertAll(fields.Optional<JsonElement[]>("links") ?? [], relations.LinkOf),
            Requires = Array.ConvertAll(fields.Optional<string[][]>("requires") ?? [], relations.RequirementOf),
            Excludes = Array.ConvertAll(fields.Optional<string[][]>("excludes") ?? [], relations.ExclusionOf),
            Works = (fields.Optional<Dictionary<string, string>>("works") ?? []).ToDictionary(
                works => works.Key, works => staffing.Find(works.Value) ?? throw new JsonException("'works' holds a null.")),
            Changeovers = StaffingReader.ChangeoversOf(fields.Optional<JsonElement[][]>("changeovers") ?? []),
            Objective = PlanObjective.SumOf(fields.Optional<Dictionary<string, int>[]>("objectives")),
            Baseline = fields.Optional<Dictionary<string, int>>("baseline") ?? [],
            Now = fields.Optional<int>("now"),
            Pinned = fields.Optional<Dictionary<string, int>>("pinned") ?? [],
            Downtimes = Array.ConvertAll(fields.Optional<JsonElement[][]>("downtimes") ?? [], DowntimeOf),
            Horizon = fields.Optional<int?>("horizon"),
            Known = KnownOf(fields),
        };

        // These are answers, and say nothing of the project.
        fields.Skip("reducedTerms", "schedules", "witness", "front");
        fields.RefuseUnread();
        CheckNames(plan);
        CheckStaffing(plan);
        return plan;
    }

    private static string NameOf(string line)
    {
        using var document = JsonDocument.Parse(line, Strict);
        return new JsonFields(document.RootElement).Required<string>("name");
    }

    private static PlanTerm TermOf(JsonElement element, string prefix, StaffingReader staffing)
    {
        var fields = new JsonFields(element);
        PlanTerm term = fields.Has("activity") ? ActivityOf(fields, prefix, staffing) : GroupOf(fields, prefix, staffing);
        term.NotBefore = fields.Optional<int?>("notBefore");
        term.FinishBy = fields.Optional<int?>("finishBy");
        term.DueBy = fields.Optional<int[]>("dueBy") switch
        {
            null => null,
            [>= 0 and int time, >= 1 and int weight] => new(time, weight),
            _ => throw new JsonException("'dueBy' is [time, weight], from 0 and from 1."),
        };
        fields.RefuseUnread();
        return term;
    }

    private static PlanActivity ActivityOf(JsonFields fields, string prefix, StaffingReader staffing)
    {
        string name = fields.Required<string>("activity");
        return new()
        {
            Name = name,
            Id = prefix + name,
            Duration = fields.Required<int>("duration"),
            Uses = fields.Optional<Dictionary<string, int>>("uses") ?? [],
            Consumes = fields.Optional<Dictionary<string, int>>("consumes") ?? [],
            Pools = Array.ConvertAll(fields.Optional<JsonElement[]>("anyOf") ?? [], StaffingReader.PoolOf),
            IsPausable = fields.Optional<bool>("pausable"),
            During = staffing.Find(fields.Optional<string>("during")),
            Family = fields.Optional<string>("family"),
        };
    }

    private static PlanGroup GroupOf(JsonFields fields, string prefix, StaffingReader staffing)
    {
        if (Array.FindAll(Enum.GetValues<PlanOperator>(), each => fields.Has(FieldOf(each))) is not [PlanOperator kind])
            throw new JsonException("A term needs exactly one of 'activity', 'hnet', 'xor', 'seq' and 'pll'.");

        string? name = fields.Optional<string>("name");
        string? id = name is null ? null : prefix + name;
        PlanTerm[] parts = Array.ConvertAll(
            fields.Required<JsonElement[]>(FieldOf(kind)), part => TermOf(part, id is null ? prefix : id + "/", staffing));
        if (parts.Length == 0)
            throw new NotSupportedException($"The benchmark does not know an empty '{FieldOf(kind)}'.");

        return new()
        {
            Name = name,
            Id = id,
            Operator = kind,
            Parts = parts,
            Edges = kind switch
            {
                PlanOperator.Hnet => Array.ConvertAll(fields.Optional<int[][]>("edges") ?? [], edge => EdgeOf(edge, parts)),
                PlanOperator.Seq => [.. Enumerable.Range(1, parts.Length - 1).Select(part => new PlanEdge(part - 1, part, 0))],
                _ => [],
            },
        };
    }

    private static string FieldOf(PlanOperator kind) => kind.ToString().ToLowerInvariant();

    private static PlanEdge EdgeOf(int[] edge, PlanTerm[] parts) =>
        edge is [>= 0 and var before, >= 0 and var after, >= 0 and var lag] && Math.Max(before, after) < parts.Length
            ? new(before, after, lag)
            : throw new JsonException($"An edge is [before, after, lag] among {parts.Length} parts, from 0.");

    private static PlanDowntime DowntimeOf(JsonElement[] downtime) =>
        downtime is [{ ValueKind: JsonValueKind.String } resource, var from, var to, var units]
            ? new(resource.GetString()!, from.Deserialize<int>(), to.Deserialize<int>(), units.Deserialize<int?>())
            : throw new JsonException("A downtime is [resource, from, to, units].");

    /// <summary>A plan has bounds in <c>known</c>, and a brute-forced case its answer in <c>optimum</c> or <c>best</c>.</summary>
    private static BestKnown? KnownOf(JsonFields fields)
    {
        if (fields.Has("known"))
        {
            JsonElement known = fields.Required<JsonElement>("known");
            if (known.ValueKind == JsonValueKind.String && known.ValueEquals("infeasible"))
                return new(null, null);

            return known.Deserialize<int[]>() is [int lower, int upper]
                ? new(lower, upper)
                : throw new JsonException("'known' is [lower, upper] or \"infeasible\".");
        }

        if (!fields.Has("optimum") && !fields.Has("best"))
            return null;

        int? optimum = fields.Optional<int?>("optimum") ?? fields.Optional<int[]>("best")?.FirstOrDefault();
        return new(optimum, optimum);
    }

    private static void CheckStaffing(Plan plan)
    {
        if (plan.Downtimes.Length > 0 && (plan.Changeovers.Count > 0 || plan.Activities.Any(activity => activity.IsPausable)))
            throw new NotSupportedException("The benchmark does not know downtimes together with pauses or changeovers.");

        bool keepsShifts = plan.Works.Count > 0 || plan.Activities.Any(activity => activity.During is not null)
            || Array.Exists(plan.Links, link => link.Counted is not null);
        if (keepsShifts && plan is { Horizon: null, Term.FinishBy: null })
            throw new NotSupportedException("The benchmark needs a 'horizon' or a 'finishBy' for a plan with shifts.");
    }

    private static void CheckNames(Plan plan)
    {
        // The checker tells from the ids of a schedule which alternatives were taken.
        HashSet<string> ids = [];
        if (plan.Activities.FirstOrDefault(activity => !ids.Add(activity.Id!)) is { } repeated)
            throw new NotSupportedException($"The benchmark needs each id once, and '{repeated.Id}' is repeated.");
        if (plan.Pinned.Keys.Except(ids).FirstOrDefault() is { } stranger)
            throw new JsonException($"'{stranger}' is pinned, but is no activity.");
        if (plan.Activities.SelectMany(activity => activity.Consumes.Keys).Except(plan.Budgets.Keys).FirstOrDefault() is { } open)
            throw new JsonException($"'{open}' is consumed, but is not among the budgets.");
        if (plan.Baseline.Keys.Except(ids).FirstOrDefault() is { } lost)
            throw new JsonException($"'{lost}' is in the baseline, but is no activity.");

        IEnumerable<string> spent = plan.Objective.Where(it => it.Criterion == PlanCriterion.Spent).Select(it => it.Subject);
        if (spent.Except(plan.Budgets.Keys).FirstOrDefault() is { } unknown)
            throw new JsonException($"'{unknown}' is in the objective, but is not among the budgets.");
    }
}
