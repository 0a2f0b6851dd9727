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
    private const int Plans = 360;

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

    /// <summary>Asks for the lengths of known schedules, so that the prover works where they can refute it.</summary>
    private static IEnumerable<Auditor> Audit(int seed, Type? forgetful)
    {
        var random = new Random(seed);
        (Term term, Scenario? scenario) = Plan(seed, random);
        var problem = new Problem(ProjectData.Of(term), scenario);
        if (!problem.Allows(0))
            yield break;

        Meter meter = Examples.Unhurried();
        var variant = new Variant(new InstanceBuilder(problem).Build([]), 0, meter);
        variant.CombineKnapsacks(Score.Infeasible, meter);
        List<Timing> known = KnownSchedules.Of(variant, random);
        if (known.Count == 0)
            yield break;

        Prover prover = Prover.Create(variant, 0, int.MaxValue, meter)!;
        Auditor? auditor = null;
        prover.AuditWith((formulation, trail) => auditor = new(formulation, trail, known) { Forgetful = forgetful });
        foreach (int endLimit in known.Select(timing => timing.Makespan).Distinct().Order().Take(6).Reverse())
        {
            auditor!.EndLimit = endLimit;
            prover.Follow(known[random.Next(known.Count)]);
            meter.Grant(3_000_000);
            prover.Next(endLimit);
            Assert.InRange(prover.Bound.AsMakespan, 0, endLimit);
        }

        yield return auditor!;
    }

    private static (Term, Scenario?) Plan(int seed, Random random)
    {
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

    private static XorTerm Operation(string name, Random random, int modes) =>
        Xor(name, Enumerable.Range(0, modes).Select(mode =>
            Activity($"W{mode}", random.Next(1, 7), $"M{random.Next(3)}").Consumes("Money", random.Next(5))));
}
