using CsCheck;
using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Learning;
using Rcpsv.Search.Proving;
using Rcpsv.Search.Variants;
using Rcpsv.Tests.Solving;

namespace Rcpsv.Tests.Proving;

/// <summary>A wrong explanation seldom changes a final answer, so each one is checked by itself.</summary>
public class AuditTests
{
    private const int Plans = 480;

    public static TheoryData<string> Constraints => [.. ConstraintTypes.Select(type => type.Name)];

    /// <summary>Found by reflection, so that a new propagator fails these tests until the plans below make it deduce.</summary>
    private static IEnumerable<Type> ConstraintTypes => typeof(IPropagator).Assembly.GetTypes().Where(type =>
        type.IsClass && type != typeof(Trail)
        && (type.IsAssignableTo(typeof(IPropagator)) || type.IsAssignableTo(typeof(IExplainer))));

    [AuditFact]
    public void No_valid_schedule_breaks_an_explanation_or_a_learned_clause()
    {
        Auditor[] auditors = [.. Enumerable.Range(0, Plans).SelectMany(seed => Audit(seed, forgetful: null))];

        Assert.Equal(ConstraintTypes.ToHashSet(), auditors.SelectMany(auditor => auditor.Audited).ToHashSet());
        Assert.InRange(auditors.Sum(auditor => auditor.ClausesAudited), 500, int.MaxValue);
    }

    [AuditTheory]
    [MemberData(nameof(Constraints))]
    public void Explanations_that_lack_a_cause_fail_the_audit(string constraint)
    {
        Type forgetful = ConstraintTypes.Single(type => type.Name == constraint);

        UnsoundException fault =
            Assert.Throws<UnsoundException>(() => Enumerable.Range(0, Plans).SelectMany(seed => Audit(seed, forgetful)).ToList());

        Assert.Contains($"an explanation from {constraint}", fault.Message);
    }

    /// <summary>Asks for the scores of known schedules, so that the prover works where they can refute it.</summary>
    private static IEnumerable<Auditor> Audit(int seed, Type? forgetful)
    {
        var random = new Random(seed);
        if ((seed % 4 == 3 ? ForObjectives(seed / 4) : ForMakespan(seed - (seed / 4), random)) is not { } instance)
            yield break;

        Meter meter = Examples.Unhurried();
        var variant = new Variant(instance, 0, meter);
        variant.CombineKnapsacks(Score.Infeasible, meter);
        List<Timing> known = KnownSchedules.Of(variant, random);
        if (known.Count == 0)
            yield break;

        Prover prover = Prover.Create(variant, 0, int.MaxValue, meter)!;
        Auditor? auditor = null;
        prover.AuditWith((formulation, trail) => auditor = new(formulation, trail, known) { Forgetful = forgetful });
        foreach (int limit in known.Select(timing => (int)timing.Score.Value).Distinct().Order().Take(6).Reverse())
        {
            auditor!.Limit = limit;
            prover.Follow(known[random.Next(known.Count)]);
            meter.Grant(3_000_000);
            prover.Next(limit);
            Assert.InRange(prover.Bound.Value, 0, limit);
        }

        yield return auditor!;
    }

    private static Instance? ForMakespan(int seed, Random random)
    {
        (Term term, Scenario? scenario) = Plan(seed, random);
        var problem = new Problem(ProjectData.Of(term), scenario);
        return problem.Allows(0) ? new InstanceBuilder(problem).Build([]) : null;
    }

    /// <summary>The last of some objectives, under ceilings on the others at what a hurried solve reaches.</summary>
    private static Instance? ForObjectives(int seed)
    {
        SketchProblem drawn = RandomObjectives.Larger(6, 12).Generate(new PCG(2, (ulong)seed), null, out _);
        Term term = drawn.Sketch.ToTerm();
        Solution hurried = term.Solve(drawn.ToOptions() with { WorkLimit = 100 });
        if (!hurried.HasSchedule)
            return null;

        var project = ProjectData.Of(term);
        var criteria = new Criteria(project.Outline, [.. hurried.Scores.Select(score => score.Objective)]);
        Ceiling[] ceilings =
        [
            .. from score in hurried.Scores
               let sum = criteria.WeightsOf(score.Objective)
               select new Ceiling(sum.Weights, (score.Value / sum.Factor) + (seed % 5)),
        ];
        var goal = new Goal(ceilings[^1].Weights, ceilings[..^1]);
        return new InstanceBuilder(new(project, drawn.Scenario, criteria)).Build([]).For(goal);
    }

    private static (Term, Scenario?) Plan(int seed, Random random)
    {
        if (seed % 15 == 2)
            return (WithChangeovers(random), null);

        if (seed % 3 == 2)
        {
            (Sketch staffed, Scenario scenario) = RandomStaffing.Larger(6, 12).Generate(new PCG(1, (ulong)seed), null, out _);
            return (staffed.ToTerm(), scenario);
        }

        Sketch sketch = RandomTerms.Draw(random, random.Next(10, 26), seed % 2 == 0 ? Features.All : Features.Paper);
        return (seed % 8) switch
        {
            0 => (sketch.ToTerm(), RandomTerms.DrawScenario(random, sketch)),
            1 or 2 => (sketch.ToTerm(), null),
            3 => (Examples.Crowded(14, seed), null),
            4 => (Examples.Crowded(12, seed), new() { Downtimes = [new("a", 6, 9), new("b", 15, 25, 4)] }),
            5 => (Shop(random, modes: 1), new() { Downtimes = [new("M0", 6, 9), new("M1", 12, 16)] }),
            6 => (Shop(random, modes: 2), new() { Downtimes = [new("M0", 2, 5), new("M1", 8, 12)] }),
            _ => (Pll(Shop(random, modes: 3), Operation("Wide", random, modes: 18)), null),
        };
    }

    private static Term Shop(Random random, int modes) =>
        Pll(Enumerable.Range(0, 5).Select(job =>
                Seq(Enumerable.Range(0, 3).Select(i => Operation($"J{job}.{i}", random, modes)))))
            .WithBudget("Money", modes == 1 ? 99 : 32);

    /// <summary>Changeovers are long beside the work, so that they decide what fits a window.</summary>
    private static Term WithChangeovers(Random random)
    {
        string[] families = ["Red", "Green", "Blue", "Black"];
        Term lots = Pll(Enumerable.Range(0, 7).Select(lot => Seq(
            Activity($"Mix{lot}", random.Next(1, 12)),
            Activity($"Print{lot}", random.Next(1, 5), "Press").InFamily(families[random.Next(families.Length)]),
            Activity($"Dry{lot}", random.Next(1, 12)))));
        return families.SelectMany(from => families.Where(to => to != from).Select(to => (From: from, To: to)))
            .Aggregate(lots, (term, change) => term.WithChangeover("Press", change.From, change.To, random.Next(2, 10)));
    }

    private static XorTerm Operation(string name, Random random, int modes) =>
        Xor(name, Enumerable.Range(0, modes).Select(mode =>
            Activity($"W{mode}", random.Next(1, 7), $"M{random.Next(3)}").Consumes("Money", random.Next(5))));
}
