namespace Rcpsv.Metering;

/// <summary>
/// What each step of a search is charged, in ticks. The aim is a nanosecond a tick, so that workers with equal quotas end a
/// round together. To measure one, solve under a <c>WorkLimit</c> on one thread and compare a profile's time in the step with its
/// ticks. A wrong cost slows a search and never falsifies it. A size counts an instance's jobs, modes, arcs and demands.
/// </summary>
internal static class WorkCost
{
    // Rows and variants.
    public static long ReadTerms(long terms) => 40 * terms;
    public static long BuildInstance(long size) => 20 * size;
    public static long SetUpVariant(long size, long knapsacks, long branches) => (15 * size) + (8 * knapsacks * branches);
    public static long BranchSpans(long jobs) => 30 * jobs;

    // The scan-line.
    public static long BoundRow(long terms) => 15 * terms;
    public static long SetUpScanLine(long size) => 50 * size;
    public static long ScanLineStep(long movable, long running, long resources) =>
        60 + (25 * movable) + (5 * running) + resources;

    // Bounds.
    public static long ListUsers(long size) => 10 * size;
    public static long WeighUsers(long users) => 8 * users;
    public static long TestClique(long members) => 10 + (8 * members);
    public static long PreemptiveSchedule(long jobs) => 70 * jobs;
    public static long ListStretches(long stretches) => 60 * stretches;
    public static long SumPaths(long paths, long size) => 3 * paths * size;
    public const long FindTours = 5_000;
    public static long BisectCalendars(long calendars) => 250 * calendars;
    public static long BoundScore(long size) => 30 * size;
    public static long WeighKnapsacks(long steps, long knapsacks, long branches) => 2 * steps * (knapsacks + 2) * branches;

    // Schedule generation.
    public static long Prioritize(long size) => 8 * size;
    public static long OpenAccount(long costs) => 2 * costs;
    public static long TrySwitches(long switches) => 25 * switches;
    public static long ApplyPicks(long modes) => 4 * modes;
    public static long PlaceJobs(long jobs, long ticksPerJob, long timelineSteps) => (jobs * ticksPerJob) + (2 * timelineSteps);
    public static long TakeOutages(long outages) => 20 * outages;
    public const long Squeeze = 15;
    public const long FitMode = 30;
    public static long BeginTakingBack(long size) => 12 * size;
    public const long TakeBackFit = 90;
    public static long SeatCrew(long modes) => 400 + (20 * modes);
    public const long FindRun = 70;
    public const long FitChangeover = 30;
    public static long FollowLags(long lags) => 25 + (4 * lags);
    public static long CheckRules(long rules) => 12 * rules;
    public static long CompareModes(long modes) => 20 + (6 * modes);
    public static long NumberDemands(long modes) => 20 * modes;
    public static long BeginParallelPass(long size) => 10 * size;
    public const long ParallelEvent = 70;
    public static long ScoreSchedule(long entries) => 40 + (7 * entries);
    public static long PlaceOneJob(long jobs, long arcs) => 35 + (6 * long.Log2(jobs)) + (arcs / jobs);

    // Evolution and tabu search.
    public static long Crossover(long jobs) => 100 + (8 * jobs);
    public static long ShiftJob(long places) => 40 + (2 * places);
    public static long Distance(long jobs) => 10 + (jobs / 4);
    public static long TabuStep(long jobs) => 130 + (7 * jobs);
    public static long EstimateReorder(long jobs) => 20 + (9 * jobs);
    public static long EstimateModeChange(long places) => 16 + (3 * places);

    // Local searches.
    public static long Anneal(long moves) => 14 * moves;
    public const long GlanceAtMove = 22;
    public static long CarryJobs(long places) => 40 + (4 * places);
    public static long TryList(long places) => 50 + (6 * places);
    public static long BuildSubproblem(long size) => 2_000 + (60 * size);

    // Setting a prover up.
    public static long Formulate(long size) => 60 * size;
    public static long FindClashes(long modes, long rivals) => 6 * modes * rivals;
    public static long AddOrder(long clashes) => 150 * clashes;
    public static long ProverStage(long size) => 30 * size;
    public static long IndexConstraints(long cells, long differences) => (8 * cells) + (60 * differences);
    public const long AddClause = 120;
    public static long SetUpKnapsack(long branches) => 60 * branches;
    public static long BeginSearch(long size) => 2_000 * size;

    // Branching and learning.
    public static long ScanVariables(long variables) => 4 * variables;
    public const long SetCellAside = 60;
    public static long Resolve(long causes) => 40 + (22 * causes);
    public static long Minimize(long causes) => 30 + (8 * causes);
    public static long ReduceClauses(long clauses, long literals) => (100 * clauses) + (4 * literals);
    public static long ImportClauses(long literals) => 12 * literals;
    public static long WithCacheMisses(long ticks, long storedLiterals) =>
        ticks + (ticks * Math.Min(storedLiterals >> 14, 24) >> 4);
    public static long ScanWatches(long watches) => 10 + (4 * watches);
    public static long VisitClause(long literals) => 28 + literals;

    // Propagation.
    public static long AtMostOne(long literals) => 10 * literals;
    public static long PushDifferences(long leaving, long switched) => 30 + (3 * leaving) + (4 * switched);
    public static long PropagateKnapsack(long choices) => 20 + (7 * choices);
    public static long ExplainKnapsack(long choices) => 16 * choices;
    public static long PropagateSum(long terms) => 20 + (4 * terms);
    public static long ExplainSum(long terms) => 10 * terms;
    public static long FollowCalendar(long runs) => 20 + (55 * runs);
    public static long CheckChangeovers(long usages) => 10 + (3 * usages);
    public static long ReadProfile(long usages) => 30 + (4 * usages);
    public static long SortProfile(long changes) => changes * (3 + (2 * long.Log2(changes)));
    public static long SweepTimetable(long usages, long swept, long steps) =>
        (3 * usages) + (swept * (24 + (8 * long.Log2(steps))));
    public static long ExplainTimetable(long usages) => 3 * usages;
    public static long SortUsages(long usages) => 40 + (14 * usages);
    public static long CheckOverload(long usages) => 5 * usages;
    public static long FindEdges(long usages) => 6 * usages;
    public static long ExplainEdge(long usages) => 10 * usages;
}
