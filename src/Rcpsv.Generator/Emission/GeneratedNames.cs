namespace Rcpsv.Generator.Emission;

/// <summary>The names that generated code takes in and beside a project class.</summary>
internal static class GeneratedNames
{
    public const string Solve = nameof(Solve);
    public const string SolveAsync = nameof(SolveAsync);
    public const string ActiveSchedules = nameof(ActiveSchedules);
    public const string OptimalSchedules = nameof(OptimalSchedules);
    public const string ToTerm = nameof(ToTerm);
    public const string ReducedTerms = nameof(ReducedTerms);
    public const string Tables = "RcpsvTables";
    public const string Chosen = nameof(Chosen);

    /// <summary>It came after the first release, so it gives way to a user's name and is not among the members.</summary>
    public const string TradeOffs = nameof(TradeOffs);

    public static readonly string[] Members =
        [Solve, SolveAsync, ActiveSchedules, OptimalSchedules, ToTerm, ReducedTerms, Tables];

    public static string Plan(string name) => name + "Plan";

    public static string Choice(string name) => name + "Choice";

    public static string Ids(string name) => name + "Ids";
}
