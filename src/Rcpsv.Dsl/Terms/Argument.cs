using System.Runtime.CompilerServices;

namespace Rcpsv;

/// <summary>Checks on the builders' arguments.</summary>
internal static class Argument
{
    public static T NotNull<T>(T? value, [CallerArgumentExpression(nameof(value))] string? name = null)
        where T : class => value ?? throw new ArgumentNullException(name);

    /// <summary>A copy, so that the caller's later changes cannot reach an immutable term.</summary>
    public static Term[] Copy(IEnumerable<Term> terms)
    {
        Term[] copy = [.. NotNull(terms)];
        int missing = Array.FindIndex(copy, term => term is null);
        return missing < 0 ? copy
            : throw new ArgumentNullException(nameof(terms), $"Term {missing + 1} of {copy.Length} is null.");
    }
}
