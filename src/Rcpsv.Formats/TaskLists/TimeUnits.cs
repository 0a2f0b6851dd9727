using System.Text.RegularExpressions;
using Rcpsv.Formats.Calendar;
using Rcpsv.Formats.Plans;
using Rcpsv.Formats.Tables;

namespace Rcpsv.Formats.TaskLists;

/// <summary>
/// Reads lengths of time such as "3", "16,7 días", "1d 4h" and "2 edays?". A week is five days, and a month twenty.
/// </summary>
/// <param name="numbers">How the numbers are typed.</param>
/// <param name="day">The working time in a day.</param>
/// <param name="bare">The word for the unit of a bare number.</param>
internal sealed partial class TimeUnits(NumberStyle numbers, TimeSpan day, string bare)
{
    private const double MostMinutes = 200 * 366 * 24 * 60.0;

    private static readonly Dictionary<string, Unit> Working = Words.Glossary(
        (Unit.Minute, "m, min, mins, minute, minutes, minuto, minutos, Minuten, minuti, м, мин, минут, 分, 分钟, 분"),
        (Unit.Hour, "h, hr, hrs, hour, hours, hora, horas, Std, Stunde, Stunden, heure, heures, o, ora, ore, ч, час, "
            + "часа, часов, 時間, 小时, 工时, 个工时, 시간"),
        (Unit.Day, "d, dy, dys, day, days, wd, workdays, working day, working days, business days, día, días, t, Tag, "
            + "Tage, Tagen, j, jr, jrs, jour, jours, g, gg, giorno, giorni, д, дн, день, дня, дней, дни, 日, 日間, 日数, 天, "
            + "天数, 工作日, 个工作日, 일"),
        (Unit.Week, "w, wk, wks, week, weeks, sem, sems, semana, semanas, Wo, Woche, Wochen, sm, semaine, semaines, sett, "
            + "settimana, settimane, н, нед, недель, 週, 週間, 周, 주"),
        (Unit.Month, "mo, mos, mon, mons, month, months, mes, meses, Monat, Monate, mois, mese, mesi, мес, か月, ヶ月, 个月, 개월"));

    // What each language of Microsoft Project puts around a unit to mean time by the clock, as in "edays" and "fTage".
    private static readonly (string Before, string After)[] ElapsedMarks =
        [("e", ""), ("elapsed", ""), ("calendar", ""), ("f", ""), ("а", ""), ("", "t"), ("", "ecoules"), ("", "ecoule")];

    private enum Unit
    {
        Minute,
        Hour,
        Day,
        Week,
        Month,
    }

    public static bool IsUnit(string word) => UnitOf(word) is not null;

    /// <summary>The length in a text; null if it is none, is negative, or is longer than any plan.</summary>
    public PlanDuration? Read(Cell cell)
    {
        Match match = Terms().Match(Words.Narrow(cell.Text));
        CaptureCollection amounts = match.Groups["amount"].Captures;
        double minutes = 0;
        bool? elapsed = null;
        for (int term = 0; term < amounts.Count; term++)
        {
            string word = match.Groups["unit"].Captures[term].Value;
            if (numbers.Read(amounts[term].Value, cell.IsNumber) is not double amount
                || UnitOf(word.Length == 0 && amounts.Count == 1 ? bare : word) is not var (unit, isElapsed)
                || elapsed == !isElapsed)
            {
                return null;
            }

            elapsed = isElapsed;
            minutes += amount * MinutesIn(unit, isElapsed);
        }

        return elapsed is bool kind && minutes <= MostMinutes ? new(WholeMinutes(minutes), kind) : null;
    }

    /// <summary>The nearest whole minutes, but never none for some.</summary>
    public static TimeSpan WholeMinutes(double minutes) =>
        TimeSpan.FromMinutes(minutes > 0 ? Math.Max(1, Math.Round(minutes)) : 0);

    private static (Unit Unit, bool IsElapsed)? UnitOf(string text)
    {
        string word = Words.Fold(text);
        if (Working.TryGetValue(word, out Unit unit))
            return (unit, false);

        foreach ((string before, string after) in ElapsedMarks)
        {
            if (word.StartsWith(before, StringComparison.Ordinal) && word.EndsWith(after, StringComparison.Ordinal)
                && Working.TryGetValue(word[before.Length..^after.Length], out unit))
            {
                return (unit, true);
            }
        }

        return null;
    }

    private double MinutesIn(Unit unit, bool isElapsed) => unit switch
    {
        Unit.Minute => 1,
        Unit.Hour => 60,
        Unit.Day => isElapsed ? DayHours.MinutesInDay : day.TotalMinutes,
        Unit.Week => MinutesIn(Unit.Day, isElapsed) * (isElapsed ? 7 : 5),
        _ => MinutesIn(Unit.Day, isElapsed) * (isElapsed ? 30 : 20),
    };

    // A question mark is Microsoft Project's sign for an estimate.
    [GeneratedRegex($@"^(?>(?<amount>{NumberStyle.Pattern}) *(?<unit>(\p{{L}}[\p{{L}}\p{{M}} -]*\.?)?) *)+\??$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Terms();
}
