using System.Globalization;
using System.Text;

namespace Rcpsv;

/// <summary>The words of the notation, shared by its writer and its reader. Users store these, so none ever changes.</summary>
internal static class Vocabulary
{
    /// <summary>The latest version.</summary>
    public const int Version = 2;

    /// <summary>The version that brought links, dependencies, staffing and due dates.</summary>
    public const int RelationsVersion = 2;

    public const string Header = "rcpsv";
    public const string Hnet = "hnet";
    public const string Let = "let";
    public const string Lag = "lag";
    public const string MaxLag = "maxLag";
    public const string NoLimit = "none";
    public const string Link = "link";
    public const string Requires = "requires";
    public const string Excludes = "excludes";
    public const string CountedIn = "countedIn";
    public const string UsesAnyOf = "usesAnyOf";
    public const string Pausable = "pausable";
    public const string During = "during";
    public const string Family = "family";
    public const string Shifts = "shifts";
    public const string Every = "every";
    public const string Except = "except";
    public const string Including = "including";
    public const string Changeover = "changeover";
    public const string Changeovers = "changeovers";
    public const string From = "from";
    public const string To = "to";
    public const string DueBy = "dueBy";
    public const string Weight = "weight";

    /// <summary>The paper's unlimited resource, which is to say none.</summary>
    public const string NoResource = "eu";

    public const string DummyName = "0";

    /// <summary>The operators that are written before a list of terms.</summary>
    public static readonly (string Word, TermKind Kind)[] Operators =
        [("xor", TermKind.Xor), ("seq", TermKind.Seq), ("pll", TermKind.Pll)];

    /// <summary>What may be said after a term. No name can stand there, so these words are not reserved.</summary>
    public static readonly (string Word, QuantityKind Kind)[] Clauses =
    [
        ("uses", QuantityKind.Uses),
        ("consumes", QuantityKind.Consumes),
        ("capacity", QuantityKind.Capacity),
        ("budget", QuantityKind.Budget),
        ("notBefore", QuantityKind.NotBefore),
        ("finishBy", QuantityKind.FinishBy),
    ];

    /// <summary>What follows the two ends of a link, in the order of <see cref="LinkKind"/>.</summary>
    public static readonly (string Word, LinkKind Kind)[] LinkKinds =
    [
        ("FS", LinkKind.FinishToStart),
        ("SS", LinkKind.StartToStart),
        ("FF", LinkKind.FinishToFinish),
        ("SF", LinkKind.StartToFinish),
    ];

    private static readonly HashSet<string> Reserved =
        new(Operators.Select(entry => entry.Word), StringComparer.OrdinalIgnoreCase) { Header, Hnet, Let, NoResource };

    public static bool IsWordCharacter(char c) => char.IsLetterOrDigit(c) || c is '_' or '-' or '.' or '/';

    public static bool IsReserved(string word) => Reserved.Contains(word);

    /// <summary>A bare resource or budget must not look like the number of units that may stand before it.</summary>
    public static bool CanOpenSubject(char c) => char.IsLetter(c) || c == '_';

    /// <summary>A name as it is written: bare where it can be.</summary>
    public static string Name(string name) =>
        name.Length > 0 && name.All(IsWordCharacter) && !IsReserved(name) ? name : Quoted(name);

    /// <summary>The name of a resource or budget as it is written.</summary>
    public static string Subject(string name) => name.Length > 0 && CanOpenSubject(name[0]) ? Name(name) : Quoted(name);

    public static string Quoted(string name)
    {
        var text = new StringBuilder("\"");
        for (int i = 0; i < name.Length; i++)
        {
            // Half a surrogate pair would not survive being saved as UTF-8.
            if (char.IsSurrogatePair(name, i))
                text.Append(name, i++, 2);
            else if (char.IsSurrogate(name[i]))
                text.Append("\\u").Append(((int)name[i]).ToString("X4", CultureInfo.InvariantCulture));
            else
                text.Append('\\', name[i] is '"' or '\\' ? 1 : 0).Append(name[i]);
        }

        return UserText.Printable(text.Append('"').ToString());
    }
}
