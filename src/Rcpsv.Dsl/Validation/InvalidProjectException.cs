namespace Rcpsv;

/// <summary>A term is malformed, or past one of the limits on size.</summary>
public sealed class InvalidProjectException : Exception
{
    private const int MostInMessage = 50;

    internal InvalidProjectException(params string[] faults)
        : base(Summarize(faults)) => Faults = faults;

    /// <summary>Every fault found, each a sentence or two in the project's own names.</summary>
    public IReadOnlyList<string> Faults { get; }

    internal static void ThrowIfAny(List<Fault> faults)
    {
        if (faults.Count > 0)
            throw new InvalidProjectException([.. faults.Select(fault => fault.Message).Distinct()]);
    }

    private static string Summarize(string[] faults)
    {
        if (faults.Length == 1)
            return faults[0];

        string rest = faults.Length > MostInMessage ? $"\n... and {faults.Length - MostInMessage} more." : "";
        return $"The project has {faults.Length} faults:\n- {string.Join("\n- ", faults.Take(MostInMessage))}{rest}";
    }
}
