namespace Rcpsv;

/// <summary>A choice that a schedule reached, and the alternative it took.</summary>
public sealed class Choice
{
    private readonly Outline _outline;
    private string[]? _alternatives;

    internal Choice(Outline outline, int taken)
    {
        _outline = outline;
        TakenNode = taken;
    }

    /// <summary>The id of the choice. An unnamed choice has that of the named term around it, which may be empty.</summary>
    public string Id => _outline.IdOf(Node);

    /// <summary>The name of the alternative taken, as in <see cref="Alternatives"/>.</summary>
    public string Chosen => NameOf(TakenNode);

    /// <summary>
    /// The names of all its alternatives, in the order declared. An unnamed one goes by the first name in it, or by "Dummy".
    /// </summary>
    public IReadOnlyList<string> Alternatives => _alternatives ??= [.. _outline.PartsOf(Node).Select(NameOf)];

    internal int Node => _outline.Parents[TakenNode];

    internal int TakenNode { get; }

    /// <summary>The position of the alternative taken among <see cref="Alternatives"/>.</summary>
    internal int Index => _outline.PartsOf(Node).TakeWhile(part => part != TakenNode).Count();

    /// <summary>The choice and the alternative taken.</summary>
    public override string ToString() => UserText.Printable(Id.Length == 0 ? Chosen : $"{Id}: {Chosen}");

    private string NameOf(int alternative) =>
        new ArraySegment<string?>(_outline.Names, alternative, _outline.Ends[alternative] - alternative)
            .FirstOrDefault(name => name is not null) ?? "Dummy";
}
