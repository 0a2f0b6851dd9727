using Rcpsv;
using Rcpsv.Formats;
using static Rcpsv.Terms;

namespace Manual;

internal static class CalendarPage
{
    public static void Run()
    {
        // snippet: calendar
        var calendar = new WorkCalendar(new DateOnly(2027, 3, 22), unit: TimeSpan.FromHours(1))
        {
            WorkingHours = [(new(8, 0), new(12, 0)), (new(13, 0), new(17, 0))],
            Holidays = [new(2027, 3, 26), new(2027, 3, 29)],
            TimeZone = TimeZoneInfo.FindSystemTimeZoneById("Europe/Berlin"),
        };
        int due = calendar.TimeAtOrBefore(new DateTimeOffset(2027, 3, 31, 12, 0, 0, TimeSpan.FromHours(2)));
        Schedule schedule = Seq(Activity("Build", 32), Activity("Test", 8)).FinishBy(due).Solve().Schedule;

        Console.WriteLine($"{calendar.EndOf(schedule["Build"].End):ddd d MMM HH:mm zzz}");      // Thu 25 Mar 17:00 +01:00
        Console.WriteLine($"{calendar.StartOf(schedule["Test"].Start):ddd d MMM HH:mm zzz}");   // Tue 30 Mar 08:00 +02:00
        Console.Write(schedule.Render(options: new() { Calendar = calendar }));
        // end-snippet

        // snippet: calendar-shifts
        var london = new WorkCalendar(calendar.Start, calendar.Unit)
        {
            WorkingDays = [DayOfWeek.Tuesday, DayOfWeek.Thursday],
            TimeZone = TimeZoneInfo.FindSystemTimeZoneById("Europe/London"),
        };
        Term review = Activity("Review", 4, "Reviewer").WithShifts("Reviewer", calendar.ShiftsOf(london));

        Console.WriteLine($"{calendar.StartOf(review.Solve().Schedule["Review"].Start):ddd HH:mm}");   // Tue 10:00
        // end-snippet
    }
}
