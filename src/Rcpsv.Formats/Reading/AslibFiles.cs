using System.Text.RegularExpressions;
using Rcpsv.Formats.Sources;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Reading;

/// <summary>
/// Finds the two files of an ASLIB project. The first alone is a sound Patterson network in which every alternative runs, so
/// only its name or the file beside it can show that it is half of a pair.
/// </summary>
internal static partial class AslibFiles
{
    /// <summary>Whether a text is by its name the first of a pair, or by its content the second.</summary>
    public static bool IsHalfOfAPair(SourceText source) =>
        PublishedName().IsMatch(Path.GetFileName(source.Name)) || OpensWithParameters(source);

    /// <summary>The second file of the pair that a path opens, or null where the path stands alone.</summary>
    /// <param name="path">The first file, or a link to it.</param>
    /// <param name="required">Whether the user has said that it is half of a pair.</param>
    public static SourceText? SecondHalfOf(string path, bool required)
    {
        var file = new FileInfo(path);
        string[] paths = file.LinkTarget is null ? [path] : [path, file.ResolveLinkTarget(returnFinalTarget: true)!.FullName];
        required |= paths.Any(first => PublishedName().IsMatch(Path.GetFileName(first)));
        foreach (string second in paths.SelectMany(PathsOfSecondHalf).Where(File.Exists))
        {
            try
            {
                SourceText alternatives = SourceText.Load(second);
                if (required || OpensWithParameters(alternatives))
                    return alternatives;
            }
            catch (ProjectFileException) when (!required && !second.EndsWith(".rcp", StringComparison.OrdinalIgnoreCase))
            {
                // 'area.txt' has nothing to do with an empty or binary 'areb.txt'.
            }
        }

        if (!required)
            return null;

        string missing = Quote(Path.GetFileName(PathsOfSecondHalf(paths[^1]).First()));
        throw new ProjectFileException(
            path, 0, 0, $"The alternatives of this ASLIB project are missing. Put {missing} beside it.");
    }

    public static bool OpensWithParameters(SourceText source)
    {
        var reader = new NumberReader(source);
        return reader.SkipRemarks() && Parameters().IsMatch(reader.RestOfLine);
    }

    // The letter b takes the place of a final a, or is added where there is none. A copy's ending, such as " (1)", may follow.
    private static IEnumerable<string> PathsOfSecondHalf(string path)
    {
        string name = Path.GetFileName(path);
        string stem = Path.GetFileNameWithoutExtension(name);
        (string Before, string After)[] places =
            PublishedName().Match(name) is { Success: true } match ? [(match.Groups["stem"].Value, name[match.Length..])]
            : stem is [.. string shorter, 'a' or 'A'] ? [(shorter, name[stem.Length..]), (stem, name[stem.Length..])]
            : [(stem, name[stem.Length..])];
        return from place in places
               from letter in "bB"
               from ending in new[] { place.After, ".RCP", ".rcp" }.Distinct()
               select Path.Combine(Path.GetDirectoryName(path) ?? "", place.Before + letter + ending);
    }

    [GeneratedRegex(@"^(?<stem>aslib\d*_\d+)a?(?![a-z\d])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PublishedName();

    // Three shares from 0 to 1. No other format opens with a count of 0 or a fraction.
    [GeneratedRegex(@"^(0|[01][.,]\d+)(\s+[01]([.,]\d+)?){2}\s*(#.*)?$")]
    private static partial Regex Parameters();
}
