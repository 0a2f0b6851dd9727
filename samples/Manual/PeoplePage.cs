using Rcpsv;
using Rcpsv.Formats;
using static Rcpsv.Terms;

namespace Manual;

internal static class PeoplePage
{
    public static void Run()
    {
        // snippet: people
        Shifts weekdays = Shifts.Repeating(period: 7, (0, 5));
        Term leaflet = Seq(
                Activity("Design", 8).UsesAnyOf(["Ana", "Ben"]).Pausable(),
                Activity("Proof", 1, "Press").InFamily("Blue"),
                Activity("Print", 2, "Press").InFamily("Red"))
            .WithShifts("Ana", weekdays)
            .WithShifts("Ben", weekdays.Except(2, 4))
            .WithChangeover("Press", from: "Blue", to: "Red", time: 3);

        Console.Write(leaflet.Solve().Render(options: new() { Width = 72 }));
        // end-snippet

        // snippet: people-table
        int[,] cleaning =
        {
            { 0, 1, 1 },   // from White
            { 2, 0, 1 },   // from Grey
            { 9, 2, 0 },   // from Black
        };
        Term painting = Seq(
                Activity("Door", 2, "Booth").InFamily("Black"),
                Xor(Activity("Rinse", 1, "Booth").InFamily("Grey"), Dummy),
                Activity("Frame", 2, "Booth").InFamily("White"))
            .WithChangeovers("Booth", ["White", "Grey", "Black"], cleaning);

        Console.WriteLine(painting.Solve().Makespan);   // 9 by way of grey, and 13 without
        // end-snippet

        // snippet: people-lag
        Term permit = Hnet().Link(Activity("Apply", 4), Activity("Dig", 1), lag: 3, countedIn: weekdays);
        Console.WriteLine(permit.Solve().Schedule["Dig"].Start);   // 9
        // end-snippet
    }
}
