using System.ComponentModel;
using System.Numerics;

namespace Rcpsv.CompilerServices;

/// <summary>
/// For generated code only: a project's structure, checked and normalised at compile time. Compiled assemblies hold these
/// tables, so their layout never changes.
/// </summary>
/// <typeparam name="TProject">The project class.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ProjectTables<TProject>
{
    private readonly Outline _outline;
    private readonly int[] _sources;
    private readonly ulong _fingerprint;
    private (int Node, TermKind Kind, int Position)[] _lists = [];
    private (int Node, int Position)[] _staffing = [];
    private (int Link, int Position)[] _countedLinks = [];

    /// <summary>Takes the tables.</summary>
    /// <param name="nodes">
    /// Two columns for each term, in preorder with each network's vertices in topological order: its kind (0 activity, 1 dummy,
    /// 2 hnet, 3 xor, 4 seq, 5 pll) and the node around it, which is -1 for the root.
    /// </param>
    /// <param name="names">The name of each node, or null.</param>
    /// <param name="edges">Two columns, sorted by the second: the node before and the node after.</param>
    /// <param name="slots">
    /// Four columns for each number, sorted by node with a duration first and lags last: its kind (0 duration, 1 uses,
    /// 2 consumes, 3 capacity, 4 budget, 5 not before, 6 finish by, 7 lag, 8 a link's lag, 9 its maximum lag, which comes next,
    /// 12 due by, 13 its weight, which comes next); its node; the index of its resource, budget, edge or link, else 0; and its
    /// position in the <see cref="NumberList"/>, or the bitwise complement of a constant.
    /// </param>
    /// <param name="resources">The names of the resources.</param>
    /// <param name="budgets">The names of the budgets.</param>
    /// <param name="rows">
    /// For each reduced term, the nodes of the alternatives taken in ascending order and then -1. Null leaves choices factored.
    /// </param>
    /// <param name="fingerprint">What <see cref="IProjectClass{TSelf}.ReadNumbers"/> returns.</param>
    public ProjectTables(
        int[] nodes,
        string?[] names,
        int[] edges,
        int[] slots,
        string[] resources,
        string[] budgets,
        int[]? rows,
        ulong fingerprint)
    {
        _outline = new(
            Read(nodes, 2, at => (TermKind)nodes[at]),
            Read(nodes, 2, at => nodes[at + 1]),
            names,
            Read(edges, 2, at => new NodeEdge(edges[at], edges[at + 1])),
            Read(slots, 4, at => new Slot((QuantityKind)slots[at], slots[at + 1], slots[at + 2])),
            resources,
            budgets)
        {
            Rows = rows is null ? null : Split(rows),
        };
        _sources = Read(slots, 4, at => slots[at + 3]);
        _fingerprint = fingerprint;
    }

    /// <summary>The number of ways to choose.</summary>
    public BigInteger ReducedTerms => _outline.Rows?.Length ?? NormalForm.CountRows(_outline);

    /// <summary>Adds the lists to tables that were just made, and returns those.</summary>
    /// <param name="lists">
    /// Three columns for each list, sorted by the first: its node, which has no parts; the kind of term that its elements form;
    /// and its position in the <see cref="NumberList"/>.
    /// </param>
    public ProjectTables<TProject> WithLists(int[] lists)
    {
        _lists = Read(lists, 3, at => (lists[at], (TermKind)lists[at + 1], lists[at + 2]));
        return this;
    }

    /// <summary>Adds the links and dependencies to tables that were just made, and returns those.</summary>
    /// <param name="ids">The ids that they name, each inside the term that states it.</param>
    /// <param name="links">
    /// Four columns for each link, sorted by the first: the node that states it; its <see cref="LinkKind"/>; and its two ends,
    /// each a node or the bitwise complement of an index in the ids.
    /// </param>
    /// <param name="dependencies">
    /// For each, sorted by node: the node that states it, its kind (0 requires, 1 excludes), the indices of its ids, and -1.
    /// </param>
    public ProjectTables<TProject> WithRelations(string[] ids, int[] links, int[] dependencies)
    {
        int[] lags = [.. Enumerable.Range(0, _sources.Length).Where(s => _outline.Slots[s].Kind == QuantityKind.LinkLag)];
        StatedLink[] stated = Read(
            links, 4, at => new StatedLink(links[at], End(at + 2), End(at + 3), (LinkKind)links[at + 1], lags[at / 4]));

        // The generator has looked the ids up before, so there is no fault to find.
        _outline.Relations = IdResolution.Run(_outline, stated, Array.ConvertAll(Split(dependencies), Dependency), []);
        return this;

        LinkEnd End(int at) => links[at] < 0 ? new(ids[~links[at]]) : new(null, links[at]);

        StatedDependency Dependency(int[] row) =>
            new(row[0], new((DependencyKind)row[1], ids[row[2]], Array.ConvertAll(row[3..], id => ids[id])));
    }

    /// <summary>Adds the places of pools, shifts and changeovers to tables that were just made, and returns those.</summary>
    /// <param name="staffing">Two columns, in the order stated: a node, and a position in the <see cref="NumberList"/>.</param>
    /// <param name="countedLinks">Two columns: the index of a link, and the position of the shifts it is counted in.</param>
    public ProjectTables<TProject> WithStaffing(int[] staffing, int[] countedLinks)
    {
        _staffing = Read(staffing, 2, at => (staffing[at], staffing[at + 1]));
        _countedLinks = Read(countedLinks, 2, at => (countedLinks[at], countedLinks[at + 1]));
        return this;
    }

    /// <summary>The number of ways to choose, with the elements of the project's lists.</summary>
    public BigInteger CountReducedTerms(IProjectClass<TProject> project) => NormalForm.CountRows(Join(project).Outline);

    /// <summary>Reads the project's numbers and solves it.</summary>
    public Solution<TPlan> Solve<TPlan>(
        IProjectClass<TProject> project, Func<PlanReader, TPlan> plan, SolveOptions? options, CancellationToken cancellationToken)
    {
        JoinedTables joined = Join(project);
        return WithPlan(Engine.Solve(Checked(joined), options, cancellationToken), joined, plan);
    }

    /// <summary>Reads the project's numbers now, and solves it off the caller's thread.</summary>
    public Task<Solution<TPlan>> SolveAsync<TPlan>(
        IProjectClass<TProject> project, Func<PlanReader, TPlan> plan, SolveOptions? options, CancellationToken cancellationToken)
    {
        JoinedTables joined = Join(project);
        return Engine.SolveAsync(() => Checked(joined), options, solution => WithPlan(solution, joined, plan), cancellationToken);
    }

    /// <summary>Reads the project's numbers now, and finds the points of a curve as they are asked for.</summary>
    public IEnumerable<Solution<TPlan>> TradeOffs<TPlan>(
        IProjectClass<TProject> project,
        Func<PlanReader, TPlan> plan,
        Objective first,
        Objective second,
        SolveOptions? options,
        CancellationToken cancellationToken)
    {
        JoinedTables joined = Join(project);
        return Engine.TradeOffs(Checked(joined), first, second, options, cancellationToken)
            .Select(solution => WithPlan(solution, joined, plan));
    }

    /// <summary>Reads the project's numbers now, and lists its active schedules as they are asked for.</summary>
    public IEnumerable<Schedule> ActiveSchedules(IProjectClass<TProject> project) =>
        Engine.ActiveSchedules(Checked(Join(project)));

    /// <summary>Reads the project's numbers now, and lists its shortest active schedules as they are asked for.</summary>
    public IEnumerable<Schedule> OptimalSchedules(IProjectClass<TProject> project) =>
        Engine.OptimalSchedules(Checked(Join(project)));

    /// <summary>The project, with its present numbers, as a term.</summary>
    public Term ToTerm(IProjectClass<TProject> project)
    {
        JoinedTables joined = Join(project);
        return Raising.ToTerm(joined.Outline, joined.Numbers);
    }

    internal TemplateValues Read(IProjectClass<TProject> project, string member)
    {
        var read = new NumberList(_sources.Length);
        read.AddProject(project, member, _fingerprint);
        int[] numbers = new int[_sources.Length];
        for (int s = 0; s < numbers.Length; s++)
            numbers[s] = _sources[s] < 0 ? ~_sources[s] : read[_sources[s]];
        ListNode[] lists = _lists.Length == 0 ? [] : new ListNode[_lists.Length];
        for (int i = 0; i < lists.Length; i++)
            lists[i] = new(_lists[i].Node, _lists[i].Kind, read.ListAt(_lists[i].Position));
        return new(_outline, numbers, lists) { Staffing = StaffingIn(read), CountedIn = CountedIn(read) };
    }

    private static T[] Read<T>(int[] table, int columns, Func<int, T> row) =>
        [.. Enumerable.Range(0, table.Length / columns).Select(index => row(index * columns))];

    private static int[][] Split(int[] rows)
    {
        List<int[]> split = [];
        for (int first = 0; first < rows.Length; first += split[^1].Length + 1)
            split.Add(rows[first..Array.IndexOf(rows, -1, first)]);
        return [.. split];
    }

    private static ProjectData Checked(JoinedTables joined) => ProjectData.Of(joined.Outline, joined.Numbers);

    private static Solution<TPlan> WithPlan<TPlan>(Solution solution, JoinedTables joined, Func<PlanReader, TPlan> plan) =>
        new(solution, schedule => plan(new(schedule, joined.Placement)));

    private StaffingRelation[]?[]? StaffingIn(NumberList read)
    {
        if (_staffing.Length == 0)
            return null;

        var byNode = new StaffingRelation[]?[_outline.Count];
        foreach ((int node, int position) in _staffing)
            byNode[node] = byNode[node] is { } earlier ? [.. earlier, .. read.StaffingAt(position)] : read.StaffingAt(position);
        return byNode;
    }

    private Shifts?[]? CountedIn(NumberList read)
    {
        if (_countedLinks.Length == 0)
            return null;

        var byLink = new Shifts?[_outline.Relations.StatedLinks.Length];
        foreach ((int link, int position) in _countedLinks)
            byLink[link] = read.CountedInAt(position);
        return byLink;
    }

    private JoinedTables Join(IProjectClass<TProject> project) => TableJoin.Of(project, Read(project, "this"));
}
