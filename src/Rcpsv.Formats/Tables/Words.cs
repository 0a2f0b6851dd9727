using System.Globalization;
using System.Text;

namespace Rcpsv.Formats.Tables;

/// <summary>Compares words as people type them. It needs no culture data, which the tool goes without.</summary>
internal static class Words
{
    private const string Accented = "áàâãäåçéèêëíìîïñóòôõöúùûüёй";
    private const string Bare = "aaaaaaceeeeiiiinooooouuuuеи";

    /// <summary>Only the letters, digits and signs for number and per cent, in lower case and without accents.</summary>
    public static string Fold(string text)
    {
        var folded = new StringBuilder(text.Length);
        foreach (char letter in Narrow(text).ToLowerInvariant())
        {
            if (char.IsLetterOrDigit(letter) || letter is '%' or '#' or '№')
                folded.Append(Accented.IndexOf(letter) is >= 0 and int at ? Bare[at] : letter);
        }

        return folded.ToString();
    }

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
}
