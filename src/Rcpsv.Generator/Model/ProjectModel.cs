namespace Rcpsv.Generator.Model;

/// <summary>
/// All that the generated file for one class depends on. It holds no symbol or location, and is equal by value.
/// </summary>
/// <param name="Target">Where the code goes.</param>
/// <param name="Header">What its file must declare.</param>
/// <param name="Method">The call of the class's [Project] method, if it has one.</param>
/// <param name="IsBroken">The class has errors. It gains its members all the same, so that their uses raise no more.</param>
/// <param name="Plans">The class's plan, then those of the named terms in its method. Empty without a typed plan.</param>
/// <param name="Ids">The class of constants beside the plan, if there is one.</param>
internal sealed record ProjectModel(
    TargetClass Target, FileHeader Header, string? Method, bool IsBroken, EquatableArray<PlanModel> Plans, IdModel? Ids)
{
    /// <summary>Whether a list stands in it or in a subproject.</summary>
    public bool HasLists { get; init; }

    /// <summary>Null for a broken class, and for a method that is left to run time.</summary>
    public TableModel? Tables { get; init; }

    /// <summary>What supplies the numbers, in order.</summary>
    public EquatableArray<NumberRead> Reads { get; init; }

    /// <summary>The structure for other assemblies, where they can see the class.</summary>
    public string? Record { get; init; }
}

/// <summary>A project class as source text.</summary>
/// <param name="Name">Its plain name.</param>
/// <param name="FullName">Its name from <c>global::</c> on.</param>
/// <param name="MetadataName">What tells it from every other class in the assembly.</param>
/// <param name="Namespace">Null for the global one.</param>
/// <param name="Containers">The partial declarations of the types around it, outermost first.</param>
/// <param name="Declaration">Its own partial declaration.</param>
/// <param name="Beside">What stands before the name of a type beside it.</param>
/// <param name="HasPublicPlan">Whether the types beside it are public.</param>
/// <param name="Taken">The generated members whose names the class already uses.</param>
internal sealed record TargetClass(
    string Name,
    string FullName,
    string MetadataName,
    string? Namespace,
    EquatableArray<string> Containers,
    string Declaration,
    string Beside,
    bool HasPublicPlan,
    EquatableArray<string> Taken);

internal enum ReadKind
{
    Member,
    Base,
    Subproject,
    Term,
    List,
    Dictionary,
    StaffedTerm,

    /// <summary>The expression is a whole call on the list of numbers.</summary>
    Call,
}

/// <summary>One step in gathering a class's numbers.</summary>
/// <param name="Kind">What is read.</param>
/// <param name="Expression">The source that reads it.</param>
/// <param name="Class">The full name of the class of the base, the subproject or the elements.</param>
/// <param name="Label">What a message calls the subproject.</param>
/// <param name="Check">The fingerprint expected of the class, or the count of numbers expected of the term.</param>
/// <param name="IsObsolete">Whether the compiler would object to the expression.</param>
internal sealed record NumberRead(
    ReadKind Kind, string Expression, string Class = "", string Label = "", ulong Check = 0, bool IsObsolete = false);
