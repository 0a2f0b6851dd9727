using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Diagnostics;
using static Rcpsv.UserText;

namespace Rcpsv.Generator.Checking;

/// <summary>Proves from constants alone that links and dependencies leave no schedule, or none with some alternative.</summary>
internal sealed class RelationCheck(Composition composition, Declaration declaration)
{
    // Each alternative takes a pass over the project. Past this many nodes and literals, the rest are left to the solver.
    private const int MostWork = 1_000_000;

    // A list may hold no work or any amount of it, where the empty one in the tables would be a single point.
    private static readonly Shape AnyWork = new(
        new(TermKind.Activity) { Name = "*", Numbers = { new(QuantityKind.Duration, 0, null, null) } }, 1, hasMembers: false);

    private readonly Outline _outline = composition.Outline;
    private readonly DependencyPropagation? _dependencies =
        composition.Outline.Dependencies.Length == 0 ? null : new(composition.Outline);

    /// <summary>Needs a class with no errors so far.</summary>
    public static void Run(Declaration declaration)
    {
        if (declaration is { Shape: { } shape, Composition: { Outline.Relations.Construct: not null } tabled }
            && (shape.HasLists ? Composition.Of(shape, [], _ => AnyWork) : tabled) is { } composition)
        {
            new RelationCheck(composition, declaration).Run();
        }
    }

    /// <summary>Reports a fault that lowering found in a link or a dependency.</summary>
    public static void Report(Fault fault, Composition composition, DiagnosticList diagnostics)
    {
        (RelationSite site, string?[] ids, Site? argument) = composition.StatementOf(fault);

        // The library's message says which id is unknown, and which it takes to be meant.
        string? unknown = ids.FirstOrDefault(id => id is not null && fault.Message.Contains($" names {Quote(id)}, but no term"));
        Outline outline = composition.Outline;
        if (unknown is null)
        {
            diagnostics.Report(Diagnostic.Create(
                Rules.For(fault.Kind),
                site(null) ?? diagnostics.ClassLocation,
                argument?.Invoke() is { } name ? new[] { name } : null,
                fault.Message));
        }
        else if (composition.Lists().Select(list => outline.IdOf(list.Node))
            .FirstOrDefault(id => unknown.StartsWith(id + "/", StringComparison.Ordinal)) is { } list)
        {
            diagnostics.Report(
                Rules.UnknownId,
                site(unknown),
                $"{Quote(unknown)} reaches into {Quote(list)}, whose elements are not known at compile time. Name the whole "
                + "list, or state this on ToTerm() at run time.");
        }
        else
        {
            string? nearest = !fault.Message.EndsWith("?", StringComparison.Ordinal) ? null
                : Enumerable.Range(fault.Node + 1, outline.Ends[fault.Node] - fault.Node - 1)
                    .Where(node => outline.Names[node] is not null).Select(node => outline.IdWithin(fault.Node, node))
                    .FirstOrDefault(id => fault.Message.EndsWith($" {Quote(id)}?", StringComparison.Ordinal));
            diagnostics.Report(Rules.UnknownId, site(unknown), fault.Message, nearest);
        }
    }

    private void Run()
    {
        if (_dependencies?.Refute(0) is { } broken)
        {
            NodeDependency last = _outline.Dependencies[broken.Max];
            var fault = new Fault(FaultKind.DependencyId, "", last.Owner, last.Statement);
            declaration.Diagnostics.Report(
                Rules.Contradiction,
                composition.StatementOf(fault).Site(null),
                $"No way to carry out the project keeps {Describe(broken)}. Remove a rule, or add an alternative.");
        }
        else if (LagContradiction.Find(_outline, ConstantAt) is { } loop)
        {
            Report(loop, composition, declaration.Diagnostics);
        }
        else
        {
            CheckAlternatives();
        }
    }

    private void CheckAlternatives()
    {
        HashSet<object> known = [.. declaration.NeverTaken];
        long passes = 0;
        for (int node = 1; node < _outline.Count && passes + (_dependencies?.Work ?? 0) < MostWork;)
        {
            int around = _outline.Parents[node];
            bool isAlternative = _outline.Kinds[around] == TermKind.Xor;
            if (isAlternative && composition.PartOf(around).List is not null)
            {
                node = _outline.Ends[around];
                continue;
            }

            passes += isAlternative && _outline.Links.Length > 0 ? _outline.Count + _outline.Links.Length : 0;
            if (!isAlternative || WhyNever(node) is not { } reason)
            {
                node++;
                continue;
            }

            // A derived class has copies of its base's parts, with the same sites.
            object declared = (object?)composition.PartOf(node).Site ?? composition.PartOf(node);
            declaration.NeverTaken.Add(declared);
            if (!known.Contains(declared))
            {
                declaration.Diagnostics.Report(
                    Rules.NeverTaken, composition.SiteOfNode(node), $"No schedule can take {_outline.Describe(node)}. {reason}");
            }

            node = _outline.Ends[node];
        }
    }

    private string? WhyNever(int alternative) => _dependencies?.Refute(alternative) is { } broken
        ? $"That would break {Describe(broken)}. Remove a rule, or the alternative."
        : LagContradiction.Find(_outline, ConstantAt, alternative)?.Message;

    private int? ConstantAt(int slot) => composition.NumberOf(slot).Constant;

    private string Describe(SortedSet<int> dependencies) =>
        Rules.Abridged([.. dependencies.Select(_outline.DescribeDependency).Distinct()], " together with ");
}
