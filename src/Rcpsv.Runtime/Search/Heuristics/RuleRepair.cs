using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Heuristics;

/// <summary>Changes a candidate's picks until they keep the rules, by a random walk: each broken rule gets its way.</summary>
internal sealed class RuleRepair(Instance instance, Meter meter)
{
    private const int MostSweeps = 12;

    public int CountBroken(Candidate candidate)
    {
        meter.Spend(WorkCost.CheckRules(instance.Rules.Length));
        int broken = 0;
        foreach (Rule rule in instance.Rules)
            broken += IsBroken(rule, candidate.Picks) ? 1 : 0;
        return broken;
    }

    public void Repair(Candidate candidate, SeededRandom random)
    {
        bool changed = true;
        for (int sweep = 0; changed && sweep < MostSweeps; sweep++)
        {
            meter.Spend(WorkCost.CheckRules(instance.Rules.Length));
            changed = false;
            foreach (Rule rule in instance.Rules)
            {
                if (rule is { If: [], Then: [] } || !IsBroken(rule, candidate.Picks))
                    continue;

                int way = random.Below(rule.If.Length + rule.Then.Length);
                if (way < rule.If.Length)
                    Leave(rule.If[way], candidate.Picks, random);
                else
                    Take(rule.Then[way - rule.If.Length], candidate.Picks);
                changed = true;
            }
        }
    }

    private bool IsBroken(Rule rule, int[] picks)
    {
        foreach (int branch in rule.If)
        {
            if (!IsTaken(branch, picks))
                return false;
        }

        foreach (int branch in rule.Then)
        {
            if (IsTaken(branch, picks))
                return false;
        }

        return true;
    }

    private bool IsTaken(int branch, int[] picks)
    {
        while (branch != 0 && picks[instance.Branches[branch].Choice] == branch)
            branch = ParentOf(branch);
        return branch == 0;
    }

    private void Take(int branch, int[] picks)
    {
        for (; branch != 0; branch = ParentOf(branch))
            picks[instance.Branches[branch].Choice] = branch;
    }

    private void Leave(int branch, int[] picks, SeededRandom random)
    {
        int choice = instance.Branches[branch].Choice;
        int other = random.Between(instance.Choices[choice].FirstBranch, instance.Choices[choice].EndBranch - 2);
        picks[choice] = other < branch ? other : other + 1;
    }

    private int ParentOf(int branch) => instance.Choices[instance.Branches[branch].Choice].Parent;
}
