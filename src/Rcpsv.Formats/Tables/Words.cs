using System.Globalization;
using System.Text;

namespace Rcpsv.Formats.Tables;

/// <summary>Compares words as people type them. It needs no culture data, which the tool goes without.</summary>
internal static class Words
{
    private const string Accented = "áàâãäåçéèêëíìîïñóòôõöúùûüёй";
    private const string Bare = "aaaaaaceeeeiiiinooooouuuuеи";

    /// <summary>Tells names apart by more than case, accents, spaces and a last point: "C#" is not "C++".</summary>
    public static IEqualityComparer<string> Names { get; } = EqualityComparer<string>.Create(
        (one, other) => KeyOf(one!) == KeyOf(other!), name => KeyOf(name).GetHashCode(StringComparison.Ordinal));

    /// <summary>Only the letters, digits and signs for number and per cent, in lower case and without accents.</summary>
    public static string Fold(string text) => Fold(text, letter => char.IsLetterOrDigit(letter) || letter is '%' or '#' or '№');

    /// <summary>The text with East Asian full-width forms, dashes and the minus sign made ASCII.</summary>
    public static string Narrow(string text) => Ascii.IsValid(text) ? text : string.Concat(text.Select(letter => letter switch
    {
        >= '！' and <= '～' => (char)(letter - '！' + '!'),
        '、' => ',',
        _ when letter == '−' || char.GetUnicodeCategory(letter) == UnicodeCategory.DashPunctuation => '-',
        _ => letter,
    }));

    /// <summary>The folded form of each word or phrase in a list that commas set apart.</summary>
    public static IEnumerable<string> In(string list) => list.Split(',').Select(Fold);

    /// <summary>The meaning of each folded word. One that is listed twice keeps its first.</summary>
    public static Dictionary<string, T> Glossary<T>(params (T Meaning, string List)[] entries)
    {
        Dictionary<string, T> glossary = [];
        foreach ((T meaning, string list) in entries)
        {
            foreach (string word in In(list))
                glossary.TryAdd(word, meaning);
        }

        return glossary;
    }

    private static string KeyOf(string name) =>
        Fold(name, letter => !char.IsWhiteSpace(letter) && letter is not (>= '\u0300' and <= '\u036F')).TrimEnd('.');

    private static string Fold(string text, Func<char, bool> counts)
    {
        var folded = new StringBuilder(text.Length);
        foreach (char letter in Narrow(text).ToLowerInvariant())
        {
            if (counts(letter))
                folded.Append(Accented.IndexOf(letter) is >= 0 and int at ? Bare[at] : letter);
        }

        return folded.ToString();
    }
}
