using System.ComponentModel;

namespace Rcpsv.CompilerServices;

/// <summary>For generated code only: gathers a project's numbers in the order that its tables expect.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class NumberList
{
    private readonly List<int> _numbers;
    private List<ListMember>? _lists;

    internal NumberList(int capacity) => _numbers = new(capacity);

    internal int this[int position] => _numbers[position];

    /// <summary>Adds the value of a member.</summary>
    public void Add(int number) => _numbers.Add(number);

    /// <summary>Adds the numbers of a base class, which must still have the structure it was compiled against.</summary>
    public void AddBase<T>(IProjectClass<T> project, ulong fingerprint)
    {
        if (project.ReadNumbers(this) != fingerprint)
        {
            throw new InvalidProjectException(
                $"The structure of '{typeof(T).Name}' has changed since a project that uses it was compiled. Rebuild that "
                + "project.");
        }
    }

    /// <summary>Adds the numbers of the project that a member holds.</summary>
    public void AddProject<T>(IProjectClass<T>? project, string member, ulong fingerprint)
    {
        if (project is null)
            throw new InvalidProjectException($"The subproject '{member}' is null. Give it a '{typeof(T).Name}'.");

        AddBase(project, fingerprint);
        RefuseOtherStructure(project, member, fingerprint);
    }

    /// <summary>Adds a list or array, which takes one position. Its elements are read later.</summary>
    /// <param name="elements">The member's value.</param>
    /// <param name="member">What a message calls it.</param>
    /// <param name="toTerm">Serves for a class that has no <see cref="IProjectClass{TSelf}.Tables"/>.</param>
    public void AddList<TElement, TProject>(IEnumerable<TElement>? elements, string member, Func<TProject, Term> toTerm) =>
        AddElements(elements, false, elements?.Select((it, i) => ((string?)UserText.Number(i), (object?)it)), member, toTerm);

    /// <summary>Adds a dictionary in the same way.</summary>
    /// <inheritdoc cref="AddList"/>
    public void AddDictionary<TElement, TProject>(
        IEnumerable<KeyValuePair<string, TElement>>? elements, string member, Func<TProject, Term> toTerm) =>
        AddElements(elements, true, elements?.Select(it => ((string?)it.Key, (object?)it.Value)), member, toTerm);

    /// <summary>
    /// Adds the numbers of the term that a <see cref="ProjectAttribute"/> method returned: those stated on it in the order
    /// stated, then the lag of each edge in the order declared, then the lag and maximum lag of each link, then the same for
    /// each part in the order first mentioned.
    /// </summary>
    /// <param name="term">The method's result.</param>
    /// <param name="count">How many numbers the generator found in it.</param>
    public void AddTerm(Term term, int count) => AddTerm(term, count, isStaffed: false);

    /// <summary>
    /// As <see cref="AddTerm(Term, int)"/>, with one more position after each link's lags, for the shifts that they are counted
    /// in, and one after each term's links, for all that it says about people and machines.
    /// </summary>
    /// <inheritdoc cref="AddTerm(Term, int)"/>
    public void AddStaffedTerm(Term term, int count) => AddTerm(term, count, isStaffed: true);

    internal ListMember ListAt(int position) => _lists![_numbers[position]];

    private static void RefuseOtherStructure<T>(IProjectClass<T> project, string member, ulong fingerprint)
    {
        if (project.Fingerprint == fingerprint)
            return;

        string actual = project.GetType().Name;
        throw new InvalidProjectException(member == "this"
            ? $"A '{actual}' is solved as a '{typeof(T).Name}', whose structure differs. Call it as a '{actual}', so that none "
                + "of its work is left out."
            : $"'{member}' is used as a '{typeof(T).Name}' but is a '{actual}', whose structure differs. Declare it as a "
                + $"'{actual}', so that none of its work is left out.");
    }

    private static TemplateValues ReadElement<T>(IProjectClass<T> element, string member, Func<T, Term> toTerm)
    {
        if (element.Tables is { } tables)
            return tables.Read(element, member);

        RefuseOtherStructure(element, member, element.ReadNumbers(new(0)));
        List<Fault> faults = [];
        LoweredTerm? lowered = Lowering.Lower(toTerm((T)element), faults);
        InvalidProjectException.ThrowIfAny(faults);
        return new(lowered!.Outline, lowered.Numbers, []);
    }

    private void AddElements<T>(
        object? collection, bool isKeyed, IEnumerable<(string?, object?)>? elements, string member, Func<T, Term> toTerm)
    {
        if (collection is null)
            throw new InvalidProjectException($"The subprojects '{member}' are null. Give an empty collection for no work.");

        string label = member + "[]";
        _lists ??= [];
        _numbers.Add(_lists.Count);
        _lists.Add(new(member, collection, isKeyed, elements!, it => ReadElement((IProjectClass<T>)it, label, toTerm)));
    }

    private void AddTerm(Term term, int count, bool isStaffed)
    {
        int first = _numbers.Count;
        if (AddParts(term, isStaffed) && _numbers.Count - first == count)
            return;

        term.Validate();
        throw new InvalidProjectException("A [Project] method built another structure than the one compiled. Rebuild it.");
    }

    // Two mentions of one vertex may differ in their numbers, which the generator cannot know.
    private bool AddParts(Term term, bool isStaffed)
    {
        foreach (Quantity quantity in term.Quantities)
            _numbers.Add(quantity.Value);
        foreach (Edge edge in term.Edges)
            _numbers.Add(edge.Lag);

        Relation[] relations = term.Relations;
        foreach (Relation relation in relations)
        {
            if (!isStaffed && relation is StaffingRelation or LinkRelation { CountedIn: not null })
                return false;
            if (relation is not LinkRelation link)
                continue;

            _numbers.Add(link.Lag);
            _numbers.Add(link.MaxLag);
            if (isStaffed)
                AddCountedIn(link.CountedIn);
        }

        if (isStaffed)
            AddStaffing([.. relations.OfType<StaffingRelation>()]);
        foreach (Term part in term.Parts)
        {
            if (!AddParts(part, isStaffed))
                return false;
        }

        return term is not HnetTerm { Network.Clashes.Length: > 0 };
    }
}
