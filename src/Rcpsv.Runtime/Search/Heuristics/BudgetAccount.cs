using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Heuristics;

/// <summary>Keeps account of what a candidate's picks take from the budgets, and changes picks until they fit.</summary>
internal sealed class BudgetAccount(Variant variant, Meter meter)
{
    private readonly Instance _instance = variant.Instance;
    private readonly int _budgets = variant.Instance.Amounts.Length;
    private readonly bool[] _taken = new bool[variant.Instance.Branches.Length];

    // By branch, then budget: the cost of the branch with the present picks inside it. Branch 0 holds the totals.
    private readonly long[] _costs = new long[variant.Instance.Branches.Length * variant.Instance.Amounts.Length];

    /// <summary>By how much the picks overdraw the budgets, all added up.</summary>
    public long Overdraft => OverdraftAfter(0, 0);

    /// <summary>Starts the account for a candidate.</summary>
    public void Open(Candidate candidate)
    {
        meter.Spend(WorkCost.OpenAccount(_costs.Length));
        for (int budget = 0; budget < _budgets; budget++)
        {
            long[] direct = variant.Budgets[budget].Costs;
            for (int branch = 0; branch < direct.Length; branch++)
                _costs[(branch * _budgets) + budget] = direct[branch];
            for (int c = candidate.Picks.Length - 1; c >= 0; c--)
                _costs[(_instance.Choices[c].Parent * _budgets) + budget] += _costs[(candidate.Picks[c] * _budgets) + budget];
        }
    }

    /// <summary>The overdraft if a choice that is reached went from one branch to another.</summary>
    public long OverdraftAfter(int from, int to)
    {
        long overdraft = 0;
        for (int budget = 0; budget < _budgets; budget++)
        {
            long total = _costs[budget] - _costs[(from * _budgets) + budget] + _costs[(to * _budgets) + budget];
            overdraft += Math.Max(0, total - _instance.Amounts[budget]);
        }

        return overdraft;
    }

    /// <summary>Changes the pick at a choice that is reached.</summary>
    public void Switch(Candidate candidate, int choice, int to)
    {
        int from = candidate.Picks[choice];
        candidate.Picks[choice] = to;
        for (int around = to; around != 0 && _budgets > 0;)
        {
            around = _instance.Choices[_instance.Branches[around].Choice].Parent;
            for (int budget = 0; budget < _budgets; budget++)
                _costs[(around * _budgets) + budget] += _costs[(to * _budgets) + budget] - _costs[(from * _budgets) + budget];
        }
    }

    /// <summary>Tries to end an overdraft, favouring the switches that save most for the time they add.</summary>
    public void Repair(Candidate candidate, SeededRandom random)
    {
        const int Sample = 4;
        int choices = candidate.Picks.Length;
        long overdraft = Overdraft;
        for (int attempt = 0; overdraft > 0 && attempt < 4 * choices && !meter.IsInterrupted; attempt++)
        {
            meter.Spend(WorkCost.TrySwitches(Sample));
            (int Choice, int Branch, double Merit) best = (-1, 0, -1);
            for (int i = 0; i < Sample; i++)
            {
                int choice = random.Below(choices);
                int from = candidate.Picks[choice];
                int to = random.Between(_instance.Choices[choice].FirstBranch, _instance.Choices[choice].EndBranch - 1);
                long saved = overdraft - OverdraftAfter(from, to);
                double merit = saved / Math.Max(0.5, (double)variant.Spans[to] - variant.Spans[from]);

                // Sideways switches are a way out only once the plain ones have been tried.
                if (to != from && (saved > 0 || (saved == 0 && attempt > choices)) && merit > best.Merit
                    && IsReached(candidate, choice))
                    best = (choice, to, merit);
            }

            if (best.Choice >= 0)
            {
                Switch(candidate, best.Choice, best.Branch);
                overdraft = Overdraft;
            }
        }
    }

    /// <summary>Sets the candidate's modes from its picks.</summary>
    public void Apply(Candidate candidate)
    {
        _taken[0] = true;
        for (int c = 0; c < candidate.Picks.Length; c++)
        {
            OpenChoice choice = _instance.Choices[c];
            for (int branch = choice.FirstBranch; branch < choice.EndBranch; branch++)
                _taken[branch] = branch == candidate.Picks[c] && _taken[choice.Parent];
        }

        Array.Fill(candidate.Modes, Timing.Absent);
        Mode[] modes = _instance.Modes;
        for (int mode = 0; mode < modes.Length; mode++)
        {
            if (_taken[modes[mode].Branch])
                candidate.Modes[modes[mode].Job] = mode;
        }

        meter.Spend(WorkCost.ApplyPicks(modes.Length));
    }

    private bool IsReached(Candidate candidate, int choice)
    {
        for (int branch = _instance.Choices[choice].Parent; branch != 0; branch = _instance.Choices[choice].Parent)
        {
            choice = _instance.Branches[branch].Choice;
            if (candidate.Picks[choice] != branch)
                return false;
        }

        return true;
    }
}
