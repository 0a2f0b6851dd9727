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

    /// <summary>The unit that a format shows, by the project's own days, weeks and months.</summary>
    public static (TimeSpan Length, string Symbol) UnitOf(int? format, XmlPart project)
    {
        double day = project.Integer("MinutesPerDay") is int perDay and > 0 and <= 1_440 ? perDay : 480;
        (double minutes, string symbol) = (format & ~Estimated) switch
        {
            3 => (1, "min"),
            4 => (1, "emin"),
            5 => (60, "h"),
            6 => (60, "eh"),
            8 or 20 => (1_440, "ed"),
            9 => (project.Integer("MinutesPerWeek") is int perWeek and > 0 ? perWeek : 5 * day, "wk"),
            10 => (7 * 1_440, "ewk"),
            11 => (day * (project.Integer("DaysPerMonth") is int days and > 0 and <= 31 ? days : 20), "mo"),
            12 => (30 * 1_440, "emo"),
            _ => (day, "d"),
        };
        return (TimeSpan.FromMinutes(minutes), symbol);
    }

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
