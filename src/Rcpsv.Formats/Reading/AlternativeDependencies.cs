using Rcpsv.Formats.Sources;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Reading;

/// <summary>
/// Turns ASLIB's network of optional activities into a term in which each stands once, however its subgraphs are linked.
/// Activities that the same branches make run are a group. The group of one branch is an alternative of its subgraph; that of
/// several is optional work, which requires one of them and which each of them requires. An edge between two groups becomes a
/// link, since a link too binds only when both ends run.
/// </summary>
internal sealed class AlternativeDependencies
{
    private const string Always = "";

    private readonly AlternativeNetwork _network;
    private readonly SourceText _source;

    // A group is known by its branches, as text.
    private readonly string[] _groupOf;
    private readonly ILookup<string, int> _members;
    private readonly ILookup<string, int> _subgraphs;

    public AlternativeDependencies(AlternativeNetwork network, SourceText source)
    {
        _network = network;
        _source = source;
        _groupOf = [.. network.Activities.Select((_, activity) => string.Join(' ', network.BranchesOf(activity).Select(Group)))];
        _members = Enumerable.Range(0, _groupOf.Length).ToLookup(activity => _groupOf[activity]);
        _subgraphs = Enumerable.Range(0, network.Principals.Length).ToLookup(subgraph => _groupOf[network.Principals[subgraph]]);
    }

    public Term ToTerm()
    {
        int[] shared = [.. _members.Select(group => group.First()).Where(first => _network.BranchesOf(first).Length > 1)];
        Term project = NetworkOf(Always, shared.Select(first => Terms.Xor(NetworkOf(_groupOf[first], [], 2), Terms.Dummy)), 0);
        for (int before = 0; before < _groupOf.Length; before++)
        {
            foreach (int after in _network.Successors[before].Where(after => _groupOf[after] != _groupOf[before]))
                project = project.Link(IdOf(before), IdOf(after));
        }

        foreach (int first in shared)
        {
            string[] branches = Array.ConvertAll(_network.BranchesOf(first), branch => IdOfGroup(Group(branch)));
            project = branches.Aggregate(project.Requires(IdOf(first), branches), (term, id) => term.Requires(id, IdOf(first)));
        }

        return project;
    }

    private static string Group(int branch) => Number(branch);

    private string IdOf(int activity) => _network.Activities[activity].Name!;

    // A branch that shares all its activities needs a dummy to be known by.
    private string IdOfGroup(string group) => _members.Contains(group) ? IdOf(_members[group].First()) : $"Branch {group}";

    private HnetTerm NetworkOf(string group, IEnumerable<Term> optional, int depth)
    {
        if (depth >= Limits.Nesting)
            throw _source.Error(0, $"The subgraphs lie within each other past {Grouped(Limits.Nesting)} levels of nesting.");

        int[] members = [.. _members[group]];
        List<Term> vertices = [.. members.Select(activity => _network.Activities[activity])];
        if (members.Length == 0)
            vertices.Add(Terms.Dummy.Named(IdOfGroup(group)));
        foreach (int subgraph in _subgraphs[group])
            vertices.Add(Terms.Xor(_network.Branches[subgraph].Select(branch => NetworkOf(Group(branch), [], depth + 2))));

        IEnumerable<Edge> edges =
            from before in members
            from after in _network.Successors[before]
            where _groupOf[after] == _groupOf[before]
            select new Edge(Array.BinarySearch(members, before), Array.BinarySearch(members, after));
        return new(null, [.. vertices, .. optional], [.. edges]);
    }
}
