namespace Rcpsv;

/// <summary>The builders of the language. Import them with <c>using static Rcpsv.Terms;</c>.</summary>
public static class Terms
{
    /// <summary>
    /// No work: it passes precedence on and appears in no schedule, so <c>Xor(work, Dummy)</c> is optional work. Within one
    /// network it is one vertex; <c>Dummy.Named(...)</c> gives others.
    /// </summary>
    public static Term Dummy { get; } = new ListTerm(TermKind.Dummy, null, []);

    /// <summary>An activity that needs no resource yet.</summary>
    public static GroundActivity Activity(string name, int duration) => new(Argument.NotNull(name), duration);

    /// <summary>An activity that holds one unit of a resource.</summary>
    public static GroundActivity Activity(string name, int duration, string resource) => Activity(name, duration).Uses(resource);

    /// <inheritdoc cref="Activity(string, int, string)"/>
    public static GroundActivity Activity(string name, int duration, Enum resource) => Activity(name, duration).Uses(resource);

    /// <summary>A precedence network of these vertices, with no edges yet.</summary>
    public static HnetTerm Hnet(params Term[] terms) => Network(null, terms);

    /// <inheritdoc cref="Hnet(Term[])"/>
    public static HnetTerm Hnet(IEnumerable<Term> terms) => Network(null, terms);

    /// <inheritdoc cref="Hnet(Term[])"/>
    public static HnetTerm Hnet(string name, params Term[] terms) => Network(Argument.NotNull(name), terms);

    /// <inheritdoc cref="Hnet(Term[])"/>
    public static HnetTerm Hnet(string name, IEnumerable<Term> terms) => Network(Argument.NotNull(name), terms);

    /// <summary>A choice of exactly one of these alternatives.</summary>
    public static XorTerm Xor(params Term[] terms) => new(null, Argument.Copy(terms));

    /// <inheritdoc cref="Xor(Term[])"/>
    public static XorTerm Xor(IEnumerable<Term> terms) => new(null, Argument.Copy(terms));

    /// <inheritdoc cref="Xor(Term[])"/>
    public static XorTerm Xor(string name, params Term[] terms) => new(Argument.NotNull(name), Argument.Copy(terms));

    /// <inheritdoc cref="Xor(Term[])"/>
    public static XorTerm Xor(string name, IEnumerable<Term> terms) => new(Argument.NotNull(name), Argument.Copy(terms));

    /// <summary>These terms, one after another.</summary>
    public static Term Seq(params Term[] terms) => List(TermKind.Seq, null, terms);

    /// <inheritdoc cref="Seq(Term[])"/>
    public static Term Seq(IEnumerable<Term> terms) => List(TermKind.Seq, null, terms);

    /// <inheritdoc cref="Seq(Term[])"/>
    public static Term Seq(string name, params Term[] terms) => List(TermKind.Seq, Argument.NotNull(name), terms);

    /// <inheritdoc cref="Seq(Term[])"/>
    public static Term Seq(string name, IEnumerable<Term> terms) => List(TermKind.Seq, Argument.NotNull(name), terms);

    /// <summary>These terms, in any order or at the same time.</summary>
    public static Term Pll(params Term[] terms) => List(TermKind.Pll, null, terms);

    /// <inheritdoc cref="Pll(Term[])"/>
    public static Term Pll(IEnumerable<Term> terms) => List(TermKind.Pll, null, terms);

    /// <inheritdoc cref="Pll(Term[])"/>
    public static Term Pll(string name, params Term[] terms) => List(TermKind.Pll, Argument.NotNull(name), terms);

    /// <inheritdoc cref="Pll(Term[])"/>
    public static Term Pll(string name, IEnumerable<Term> terms) => List(TermKind.Pll, Argument.NotNull(name), terms);

    private static HnetTerm Network(string? name, IEnumerable<Term> terms) => new(name, Argument.Copy(terms));

    private static ListTerm List(TermKind kind, string? name, IEnumerable<Term> terms) => new(kind, name, Argument.Copy(terms));
}
