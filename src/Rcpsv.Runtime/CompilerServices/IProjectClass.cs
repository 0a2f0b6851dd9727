using System.ComponentModel;

namespace Rcpsv.CompilerServices;

/// <summary>For generated code only: a class whose structure is known at compile time.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IProjectClass
{
    /// <summary>The fingerprint of the structure that the most derived project class declares.</summary>
    ulong Fingerprint { get; }
}

/// <summary>For generated code only: the numbers of one class in a hierarchy, private members included.</summary>
/// <typeparam name="TSelf">The class that declares the members.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IProjectClass<TSelf> : IProjectClass
{
    /// <summary>The tables, for a list of this class. Null where a generator from before lists compiled it.</summary>
    ProjectTables<TSelf>? Tables => null;

    /// <summary>Adds the numbers of <typeparamref name="TSelf"/>, and returns the fingerprint of its structure.</summary>
    ulong ReadNumbers(NumberList numbers);
}
