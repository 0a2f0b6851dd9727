namespace Rcpsv.Search.Learning;

/// <summary>Who set a bound, and two numbers from which that <see cref="IExplainer"/> can later say why.</summary>
internal readonly struct Reason(int explainer, int first = 0, int second = 0)
{
    public readonly int Explainer = explainer;
    public readonly int First = first;
    public readonly int Second = second;

    /// <summary>For a decision, or a fact at the root. Neither is ever explained.</summary>
    public static Reason None => new(-1);
}

/// <summary>Explains its deductions on demand, since few of them ever take part in a conflict.</summary>
internal interface IExplainer
{
    /// <summary>Adds literals that held before a position on the trail and that together imply a literal.</summary>
    /// <param name="reason">What was recorded with the deduction.</param>
    /// <param name="literal">The deduced literal or a weaker one, which may get by with weaker causes.</param>
    /// <param name="position">Where on the trail the deduction stands.</param>
    /// <param name="causes">Gains the literals.</param>
    void Explain(Reason reason, Literal literal, int position, Buffer<Literal> causes);
}

/// <summary>
/// A constraint that runs once clauses and precedences have nothing more to say, if one of its variables moved.
/// </summary>
internal interface IPropagator
{
    /// <summary>The signed variables whose rise can give it something to deduce.</summary>
    IEnumerable<int> Triggers { get; }

    /// <summary>Returns false on a conflict. It runs again if it moves its own triggers.</summary>
    bool Propagate();
}
