namespace Rcpsv.Model;

/// <summary>
/// Which jobs can never overlap, as bit matrices. They are quadratic in size, so only small instances get them.
/// </summary>
internal sealed class Incompatibility
{
    public const int MostJobs = 1_200;

    private readonly Instance _instance;
    private readonly int _words;

    // By job: the jobs that it waits for whenever both run.
    private readonly ulong[] _ancestors;

    public Incompatibility(Instance instance)
    {
        _instance = instance;
        _words = (instance.Jobs.Length + 63) / 64;
        _ancestors = new ulong[_words * instance.Jobs.Length];
        for (int job = 0; job < instance.Jobs.Length; job++)
        {
            foreach (Arc arc in instance.Predecessors[job])
            {
                _ancestors[(job * _words) + (arc.Job / 64)] |= 1UL << arc.Job;
                for (int word = 0; word <= arc.Job / 64; word++)
                    _ancestors[(job * _words) + word] |= _ancestors[(arc.Job * _words) + word];
            }
        }
    }

    public bool Precedes(int earlier, int later) => (_ancestors[(later * _words) + (earlier / 64)] & (1UL << earlier)) != 0;

    /// <summary>Whether two modes together ask for more of some resource than there is.</summary>
    public bool Clash(int mode, int other)
    {
        ResourcePacking packing = _instance.Packing;
        ReadOnlySpan<PackedDemand> others = packing.Demands[other];
        foreach ((int group, ulong units) in packing.Demands[mode])
        {
            (ulong full, ulong guards) = packing.Words[group];
            foreach (PackedDemand demand in others)
            {
                if (demand.Group == group && ((full - units - demand.Units) & guards) != guards)
                    return true;
            }
        }

        return false;
    }

    /// <summary>How many pairs of modes of two jobs clash.</summary>
    public int Clashes(int job, int other)
    {
        int clashes = 0;
        for (int mode = _instance.Jobs[job].FirstMode; mode < _instance.Jobs[job].EndMode; mode++)
        {
            for (int second = _instance.Jobs[other].FirstMode; second < _instance.Jobs[other].EndMode; second++)
                clashes += Clash(mode, second) ? 1 : 0;
        }

        return clashes;
    }
}
