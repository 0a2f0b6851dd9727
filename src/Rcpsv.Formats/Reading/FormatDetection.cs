using Rcpsv.Formats.Sources;

namespace Rcpsv.Formats.Reading;

/// <summary>Hands a text to the reader of its format.</summary>
internal static class FormatDetection
{
    private static readonly (ProjectFormat Format, string Title)[] NumbersOnly =
    [
        (ProjectFormat.JobShop, "a job shop (.jss)"),
        (ProjectFormat.Patterson, "a Patterson network (.rcp)"),
        (ProjectFormat.FlexibleJobShop, "a flexible job shop (.fjs)"),
    ];

    public static Term Read(SourceText source, ProjectFormat format) => format switch
    {
        ProjectFormat.Auto => Detect(source) is { } detected ? Read(source, detected) : ReadNumbers(source),
        ProjectFormat.Rcpsv => NotationReader.Read(source.ExactText(), source.Name),
        ProjectFormat.Psplib => PsplibReader.Read(source),
        ProjectFormat.Patterson => PattersonReader.Read(source).ToTerm(),
        ProjectFormat.JobShop => ShopReader.ReadJobShop(source),
        ProjectFormat.FlexibleJobShop => ShopReader.ReadFlexible(source),
        ProjectFormat.Aslib => throw source.Error(
            0, "An ASLIB project is two files. Give the path of the one that ends in 'a.RCP'."),
        _ => throw new ArgumentOutOfRangeException(nameof(format), format, "There is no such format."),
    };

    private static ProjectFormat? Detect(SourceText source)
    {
        string extension = Path.GetExtension(source.Name).ToUpperInvariant();
        if (extension == ".RCPSV" || NotationReader.Recognizes(source.Text))
            return ProjectFormat.Rcpsv;
        if (PsplibReader.Recognizes(source.Text))
            return ProjectFormat.Psplib;
        if (AslibReader.IsHalfOfAPair(source))
            return ProjectFormat.Aslib;

        // A damaged file of one kind can be a sound file of another, so among bare numbers an extension is final.
        return extension switch
        {
            ".RCP" => ProjectFormat.Patterson,
            ".FJS" => ProjectFormat.FlexibleJobShop,
            ".JSS" => ProjectFormat.JobShop,
            ".SM" or ".MM" => ProjectFormat.Psplib,
            _ => null,
        };
    }

    /// <summary>
    /// Three formats open with two counts and hold only numbers. The one that accounts for every number is meant.
    /// </summary>
    private static Term ReadNumbers(SourceText source)
    {
        if (!new NumberReader(source).SkipTitle())
        {
            throw source.Error(
                0,
                "The format is not one that Rcpsv reads: .rcpsv, PSPLIB, MMLIB, Patterson, a (flexible) job shop or ASLIB.");
        }

        List<(Term Term, string Title)> readings = [];
        List<(ProjectFileException Error, string Title)> failures = [];
        foreach ((ProjectFormat format, string title) in NumbersOnly)
        {
            try
            {
                readings.Add((Read(source, format), title));
            }
            catch (ProjectFileException error)
            {
                failures.Add((error, title));
            }
        }

        if (readings.Count > 1)
        {
            string both = string.Join(" and as ", readings.Select(reading => reading.Title));
            throw source.Error(0, $"The file reads as {both}. Give it the extension of the one it is.");
        }

        if (readings.Count == 1)
            return readings[0].Term;

        (ProjectFileException furthest, string likeliest) = failures.MaxBy(failure => failure.Error.Line);
        throw source.Error(furthest.Line, $"{furthest.Cause} The file was taken for {likeliest}.");
    }
}
