using Rcpsv.Formats.Sources;

namespace Rcpsv.Formats.Reading;

/// <summary>Hands a text to the reader of its format.</summary>
internal static class FormatDetection
{
    private static readonly Layout[] NumbersOnly =
    [
        new("a job shop (.jss)", ShopReader.ReadSquare),
        new("a Patterson network (.rcp)", reader => PattersonReader.Read(reader).ToTerm()),
        new("a flexible job shop (.fjs)", ShopReader.ReadFlexible),
    ];

    // With no count of operations to check, it would also take some files of the other formats. So it is tried after them.
    private static readonly Layout AnyJobShop = new("a job shop (.jss)", ShopReader.ReadJobShop);

    /// <param name="source">The text.</param>
    /// <param name="format">The format that the user gave.</param>
    /// <param name="path">Where the file lies, if it is one.</param>
    public static Term Read(SourceText source, ProjectFormat format, string? path)
    {
        if (format == ProjectFormat.Auto)
            format = ByContent(source);

        bool mayBeHalf = format == ProjectFormat.Aslib
            || (format == ProjectFormat.Auto && ExtensionOf(source) is not (".JSS" or ".FJS" or ".SCH"));
        if (mayBeHalf && path is not null && !AslibFiles.OpensWithParameters(source)
            && AslibFiles.SecondHalfOf(path, required: format == ProjectFormat.Aslib) is { } second)
        {
            return AslibReader.Read(source, second);
        }

        return (format == ProjectFormat.Auto ? ByName(source) : format) switch
        {
            ProjectFormat.Auto => ReadNumbers(source),
            ProjectFormat.Rcpsv => NotationReader.Read(source.ExactText(), source.Name),
            ProjectFormat.Psplib => PsplibReader.Read(source),
            ProjectFormat.Patterson => PattersonReader.Read(new(source)).ToTerm(),
            ProjectFormat.JobShop => ShopReader.ReadJobShop(new(source)),
            ProjectFormat.FlexibleJobShop => ShopReader.ReadFlexible(new(source)),
            ProjectFormat.RcpspMax => RcpspMaxReader.Read(source),
            ProjectFormat.Aslib => throw source.Error(
                0, "An ASLIB project is two files. Give the path of the network, with the file that ends in 'b.RCP' beside it."),
            _ => throw new ArgumentOutOfRangeException(nameof(format), format, "There is no such format."),
        };
    }

    private static ProjectFormat ByContent(SourceText source) =>
        ExtensionOf(source) == ".RCPSV" || NotationReader.Recognizes(source.Text) ? ProjectFormat.Rcpsv
        : PsplibReader.Recognizes(source.Text) ? ProjectFormat.Psplib
        : ShopReader.HasTables(source) ? ProjectFormat.JobShop
        : RcpspMaxReader.Recognizes(source) ? ProjectFormat.RcpspMax
        : ProjectFormat.Auto;

    // A damaged file of one kind can be a sound file of another, so among bare numbers an extension is final.
    private static ProjectFormat ByName(SourceText source) => ExtensionOf(source) switch
    {
        _ when AslibFiles.IsHalfOfAPair(source) => ProjectFormat.Aslib,
        ".RCP" => ProjectFormat.Patterson,
        ".FJS" => ProjectFormat.FlexibleJobShop,
        ".JSS" => ProjectFormat.JobShop,
        ".SCH" => ProjectFormat.RcpspMax,
        ".SM" or ".MM" => ProjectFormat.Psplib,
        _ => ProjectFormat.Auto,
    };

    private static string ExtensionOf(SourceText source) => Path.GetExtension(source.Name).ToUpperInvariant();

    // Three formats open with two counts and hold only numbers. The one that accounts for every number is meant.
    private static Term ReadNumbers(SourceText source)
    {
        Attempt[] attempts = Array.ConvertAll(NumbersOnly, layout => Try(layout, source));
        if (attempts.All(attempt => attempt.Term is null))
            attempts = [Try(AnyJobShop, source), .. attempts];

        Attempt[] readings = Array.FindAll(attempts, attempt => attempt.Term is not null);
        if (readings.Length == 1)
            return readings[0].Term!;
        if (readings.Length > 1)
        {
            string both = string.Join(" and as ", readings.Select(reading => reading.Layout.Title));
            throw source.Error(0, $"The file reads as {both}. Give it the extension of the one it is.");
        }

        if (attempts.Where(attempt => attempt.IsLikely).MaxBy(attempt => attempt.Error!.Line) is { Error: { } error } likeliest)
            throw source.Error(error.Line, $"{error.Cause} The file was taken for {likeliest.Layout.Title}.");

        throw source.Error(
            0,
            "The format is unknown. It is not one that Rcpsv reads: Microsoft Project XML, XER, a task list, .rcpsv, PSPLIB, "
            + "MMLIB, Patterson, RCPSP/max, a (flexible) job shop or ASLIB. If it is meant to be, give it the extension .csv, "
            + ".sm, .mm, .rcp, .sch, .jss or .fjs to see where it goes wrong.");
    }

    private static Attempt Try(Layout layout, SourceText source)
    {
        var reader = new NumberReader(source);
        try
        {
            return new(layout, layout.Read(reader), null, IsLikely: true);
        }
        catch (ProjectFileException error)
        {
            // Any table of small numbers passes for jobs of some length, so more tables after it speak for another format.
            bool isAnyTable = layout == AnyJobShop && reader.IsPastLastRecord;
            return new(layout, null, error, IsLikely: reader.HasReadARecord && !isAnyTable);
        }
    }

    private sealed record Layout(string Title, Func<NumberReader, Term> Read);

    /// <summary>A term or an error. The error is worth telling only if it is likely that the file has this layout.</summary>
    private sealed record Attempt(Layout Layout, Term? Term, ProjectFileException? Error, bool IsLikely);
}
