using System.CommandLine;

namespace Rcpsv.Cli;

/// <summary>An option whose value is the name of an enum member, in any letter case.</summary>
internal sealed class WordOption<T> : Option<T?>
    where T : struct, Enum
{
    private static readonly string[] Words = Array.ConvertAll(Enum.GetNames<T>(), name => name.ToLowerInvariant());
    private static readonly string List = string.Join(", ", Words);

    public WordOption(string name, string description)
        : base(name)
    {
        Description = $"{description} One of: {List}.";
        HelpName = "FORMAT";
        CustomParser = result =>
        {
            string word = result.Tokens[0].Value;
            T? member = Named(word);
            if (member is null)
                result.AddError($"{name} cannot be {UserText.Quote(word)}. Give one of: {List}.");
            return member;
        };
    }

    // Enum.TryParse alone would also take numbers and lists.
    public static T? Named(string word) =>
        Words.Contains(word, StringComparer.OrdinalIgnoreCase) ? Enum.Parse<T>(word, ignoreCase: true) : null;
}
