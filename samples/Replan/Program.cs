using Rcpsv;
using Rcpsv.Formats;
using Workshop;

Console.OutputEncoding = System.Text.Encoding.UTF8;

var week = new Week();
Schedule before = week.Solve().Schedule;
Console.WriteLine($"Three orders on shared machines take {before.Makespan} hours.\n\n{before.Render()}");

// The mill stops as it finishes its first job. Work that has begun stays where it is.
int now = before.Activities.First(activity => activity.Uses.ContainsKey(nameof(Machine.Mill))).End;
var breakdown = new Scenario
{
    Now = now,
    Pinned = before.Activities.Where(activity => activity.Start < now)
        .ToDictionary(activity => activity.Id, activity => activity.Start),
    Downtimes = [new Downtime(Machine.Mill, now, now + 12)],
};
Schedule after = week.Solve(new SolveOptions { Scenario = breakdown, Hint = before }).Schedule;
Console.WriteLine($"At hour {now} the mill breaks down for 12 hours. The new plan takes {after.Makespan}.\n\n{after.Render()}");

foreach ((Choice old, Choice taken) in before.Choices.Zip(after.Choices).Where(pair => pair.First.Chosen != pair.Second.Chosen))
    Console.WriteLine($"{taken.Id} is now {taken.Chosen}, not {old.Chosen}.");
foreach (ScheduledActivity moved in after.Activities.Where(a => before.Contains(a.Id) && before[a.Id].Start != a.Start))
    Console.WriteLine($"{moved.Id} moves from hour {before[moved.Id].Start} to {moved.Start}.");
