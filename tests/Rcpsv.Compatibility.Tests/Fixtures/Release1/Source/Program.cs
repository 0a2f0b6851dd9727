#nullable enable
using Rcpsv;
using Rcpsv.Formats;

namespace Release1;

// Everything written here follows from the projects alone: no line depends on how the search breaks a tie.
public static class Program
{
    public static void Main(string[] args)
    {
        foreach ((string name, string text) in Outputs(args[0]))
            File.WriteAllText(Path.Combine(args[0], "Output", name), text);
    }

    // By file name, all that the program writes.
    public static Dictionary<string, string> Outputs(string folder)
    {
        Dictionary<string, Term> terms = Directory.GetFiles(Path.Combine(folder, "Notation"))
            .ToDictionary(path => Path.GetFileName(path), path => ProjectFile.Read(path));
        Dictionary<string, string> outputs = terms.ToDictionary(term => term.Key, term => $"{term.Value}");
        outputs["templates.txt"] = string.Concat(Templates().Select(line => line + "\n"));

        var days = new WorkCalendar(new DateOnly(2027, 3, 22), TimeSpan.FromDays(1)) { Holidays = [new(2027, 3, 26)] };
        var hours = new WorkCalendar(new DateOnly(2027, 3, 22), TimeSpan.FromHours(1))
        {
            WorkingHours = [(new(8, 0), new(12, 0)), (new(13, 0), new(17, 0))],
            TimeZone = TimeZoneInfo.CreateCustomTimeZone("East", TimeSpan.FromHours(5.5), "East", "East"),
        };
        Term kitchen = terms["kitchen.rcpsv"];
        Solution solved = kitchen.Solve();
        Solution late = kitchen.FinishBy(7).Solve();
        var scenario = new Scenario
        {
            Now = 1,
            Pinned = new Dictionary<string, int> { ["StripOut"] = 0 },
            Forbidden = ["Cabinets/Bespoke"],
            Downtimes = [new("Electrician", 2, 5, 1)],
        };
        outputs["kitchen.optimal.json"] = solved.Render(ScheduleFormat.Json);
        outputs["kitchen.bare.json"] = solved.Schedule.Render(ScheduleFormat.Json);
        outputs["kitchen.days.json"] = solved.Render(ScheduleFormat.Json, new() { Calendar = days });
        outputs["kitchen.hours.json"] = solved.Render(ScheduleFormat.Json, new() { Calendar = hours });
        outputs["kitchen.scenario.json"] = kitchen.Solve(new() { Scenario = scenario }).Render(ScheduleFormat.Json);
        outputs["kitchen.infeasible.json"] = late.Render(ScheduleFormat.Json);
        outputs["kitchen.infeasible-days.json"] = late.Render(ScheduleFormat.Json, new() { Calendar = days });
        outputs["names.optimal.json"] = terms["names.rcpsv"].Solve().Render(ScheduleFormat.Json);
        return outputs;
    }

    private static IEnumerable<string> Templates()
    {
        var kitchen = new Kitchen { Rooms = 2 };
        yield return Report(kitchen.ToTerm(), kitchen.Solve(), Kitchen.ReducedTerms, plan =>
            [plan.Cabinets.Chosen == CabinetsChoice.Bespoke, plan.Cabinets.FlatPack, plan.Cabinets.Bespoke!.Fit, plan.Wiring]);
        yield return Lists(kitchen.SolveAsync().Result, kitchen.ActiveSchedules(), kitchen.OptimalSchedules());

        foreach (Shed shed in new Shed[] { new(), new() { Money = 6 }, new() { Permit = 1 }, new() { Money = 6, Rain = 11 } })
            yield return Report(shed.ToTerm(), shed.Solve(), Shed.ReducedTerms, plan => [plan.Walls.Chosen, plan.Roof, plan.Extra.Chosen]);

        var terrace = new Terrace();
        yield return Report(terrace.ToTerm(), terrace.Solve(), Terrace.ReducedTerms, plan => [plan.North.Chosen, plan.South.FlatPack]);
        yield return Lists(terrace.SolveAsync().Result, terrace.ActiveSchedules(), terrace.OptimalSchedules());
        var supplier = new Supplier();
        yield return Report(supplier.ToTerm(), supplier.Solve(), Supplier.ReducedTerms, plan => [plan.Local!.Chosen, plan.Import]);

        foreach (Launch launch in new Launch[] { new(), new() { ManualDays = 6 }, new() { ManualDays = 6, Money = 4 } })
        {
            yield return Report(launch.ToTerm(), launch.Solve(), Launch.ReducedTerms, plan =>
                [plan.Test.Chosen == LaunchPlan.TestChoice.Automated, plan.Test.Automated?.Run, plan.Ship.Upload]);
        }

        foreach (Trip trip in new Trip[] { new(), new() { Walk = 9 } })
            yield return Report(trip.ToTerm(), trip.Solve(), Trip.ReducedTerms, plan => [plan.Chosen, plan.Walk, plan.Rest]);

        var painting = new Painting();
        yield return $"{painting.ToTerm()}\n{painting.Solve().Makespan}";
        yield return Lists(painting.SolveAsync().Result, painting.ActiveSchedules(), painting.OptimalSchedules());

        var global = new Global();
        yield return Report(global.ToTerm(), global.Solve(), Global.ReducedTerms, plan => [plan.@event, plan.Größe]);
        var nested = new Outer.IMiddle.Nested(4);
        yield return Report(nested.ToTerm(), nested.Solve(), Outer.IMiddle.Nested.ReducedTerms, plan => [plan.Work]);
        var chore = new Chore(3);
        yield return Report(chore.ToTerm(), chore.Solve(), Chore.ReducedTerms, plan => [plan.Work]);
        var batch = new Batch<char> { Items = ['a', 'b', 'c'] };
        yield return Report(batch.ToTerm(), batch.Solve(), Batch<char>.ReducedTerms, plan => [plan.Bake]);
        var delivery = new Depot<int>.Delivery();
        yield return Report(delivery.ToTerm(), delivery.Solve(), Depot<int>.Delivery.ReducedTerms, plan => [plan.Chosen]);
        var large = new LargeKitchen();
        yield return Report(large.ToTerm(), large.Solve(), LargeKitchen.ReducedTerms, plan => [plan.StripOut, plan.Lights]);
        var boiler = new Boiler();
        yield return Report(boiler.ToTerm(), boiler.Solve(), Boiler.ReducedTerms, plan => [plan.Inspect, plan.Service]);
        var vault = new Vault();
        yield return Report(vault.ToTerm(), vault.Solve(), Vault.ReducedTerms, plan => [plan.Secret.Work]);
    }

    private static string Report<TPlan>(Term term, Solution<TPlan> solution, object reducedTerms, Func<TPlan, object?[]> read)
    {
        string plan = solution.HasSchedule ? $" in {solution.Makespan}: {string.Join(", ", read(solution.Plan).Select(Text))}" : "";
        return $"{term}\n=> {reducedTerms} reduced terms, {solution.Status}{plan}\n";
    }

    private static string Text(object? value) => value is ScheduledActivity a ? $"{a.Id} {a.Start}-{a.End}" : $"{value ?? "null"}";

    private static string Lists(Solution later, IEnumerable<Schedule> active, IEnumerable<Schedule> optimal) =>
        $"=> in the background {later.Makespan}; active {string.Join(' ', active.Select(each => each.Makespan).Order())}; "
        + $"optimal {string.Join(' ', optimal.Select(each => each.Makespan))}\n";
}
