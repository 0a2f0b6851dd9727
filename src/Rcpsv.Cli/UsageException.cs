namespace Rcpsv.Cli;

/// <summary>A command cannot do what it was asked. The message is all that the user sees.</summary>
internal sealed class UsageException(string message) : Exception(message)
{
    public static UsageException BadValue(string option, string value, string expected) =>
        new($"{option} cannot be {UserText.Quote(value)}. Give {expected}.");
}
