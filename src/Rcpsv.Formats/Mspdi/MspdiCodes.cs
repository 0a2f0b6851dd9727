namespace Rcpsv.Formats.Mspdi;

/// <summary>What the numbers and forms of Microsoft Project XML stand for.</summary>
internal static class MspdiCodes
{
    public const string Extension = ".xml";
    public const long TicksPerLagUnit = TimeSpan.TicksPerMinute / 10;

    /// <summary>By a link's <c>Type</c>.</summary>
    public static readonly LinkKind[] LinkTypes =
        [LinkKind.FinishToFinish, LinkKind.FinishToStart, LinkKind.StartToFinish, LinkKind.StartToStart];

    // A format with this bit is the same one with a question mark.
    private const int Estimated = 32;

    public static bool IsElapsed(int? format) => (format & ~Estimated) is 4 or 6 or 8 or 10 or 12 or 20;

    public static bool IsPercentage(int? format) => (format & ~Estimated) is 19 or 20;

    public static string Spell(DateTime date) => date.ToString("s", System.Globalization.CultureInfo.InvariantCulture);

    public static string Spell(TimeSpan length) =>
        FormattableString.Invariant($"PT{(long)length.TotalHours}H{length.Minutes}M{length.Seconds}S");

    /// <summary>A date that may be missing. ProjectLibre writes 1970 for none, and Aspose the first midnight of 2000.</summary>
    public static DateTime? GivenDate(this XmlPart part, string field) =>
        part.Date(field) is { Year: > 1970 } date && date != new DateTime(2000, 1, 1) ? date : null;
}

internal enum ConstraintType
{
    AsSoonAsPossible,
    AsLateAsPossible,
    MustStartOn,
    MustFinishOn,
    StartNoEarlierThan,
    StartNoLaterThan,
    FinishNoEarlierThan,
    FinishNoLaterThan,
}
