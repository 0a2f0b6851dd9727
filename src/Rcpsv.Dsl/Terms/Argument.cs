using System.Runtime.CompilerServices;

namespace Rcpsv;

/// <summary>Checks on the builders' arguments.</summary>
internal static class Argument
{
    public static T NotNull<T>(T? value, [CallerArgumentExpression(nameof(value))] string? name = null)
        where T : class => value ?? throw new ArgumentNullException(name);

    /// <summary>A copy, so that the caller's later changes cannot reach an immutable term.</summary>
    public static T[] Copy<T>(IEnumerable<T> items, [CallerArgumentExpression(nameof(items))] string? name = null)
        where T : class
    {
        T[] copy = [.. NotNull(items, name)];
        int missing = Array.FindIndex(copy, item => item is null);
        string noun = typeof(T) == typeof(Term) ? "Term" : "Id";
        return missing < 0 ? copy : throw new ArgumentNullException(name, $"{noun} {missing + 1} of {copy.Length} is null.");
    }
}
