using Rcpsv.Formats.Sources;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Reading;

/// <summary>Job shops, plain and flexible: the numbers of jobs and machines, then a line of operations for each job.</summary>
internal sealed class ShopReader
{
    private readonly NumberReader _reader;
    private readonly int _jobs;
    private readonly int _machines;
    private readonly Dictionary<int, string> _machineNames = [];
    private int _activities;

    private ShopReader(SourceText source)
    {
        _reader = new(source);
        _reader.SkipTitle();
        _jobs = _reader.Next("the number of jobs", 1, Limits.Activities);
        _machines = _reader.Next("the number of machines", 1, Limits.Activities);
    }

    /// <summary>A job is as many pairs of machine and duration as there are machines.</summary>
    public static Term ReadJobShop(SourceText source)
    {
        var shop = new ShopReader(source);
        return shop.ReadJobs(() => shop._machines, shop.ReadWork);
    }

    /// <summary>A job is a count of operations; an operation is a count of such pairs, of which one is taken.</summary>
    public static Term ReadFlexible(SourceText source)
    {
        var shop = new ShopReader(source);
        shop._reader.SkipDecimal();
        return shop.ReadJobs(() => shop._reader.Next("the number of operations", 1), shop.ReadFlexibleOperation);
    }

    private Term ReadJobs(Func<int> readCount, Func<string, Term> readOperation)
    {
        _reader.End();
        List<Term> jobs = [];
        for (int job = 1; job <= _jobs; job++)
        {
            _reader.Begin("job", job, _jobs);
            List<Term> operations = [];
            for (int count = readCount(); operations.Count < count;)
                operations.Add(readOperation("O" + Number(operations.Count + 1)));
            _reader.End();
            jobs.Add(Terms.Seq("J" + Number(job), operations));
        }

        _reader.EndFile("job");
        return Terms.Pll(jobs);
    }

    private Term ReadFlexibleOperation(string name)
    {
        int count = _reader.Next("an operation's number of machines", 1, _machines);
        List<Term> ways = [];
        while (ways.Count < count)
            ways.Add(ReadWork(count == 1 ? name : null));
        return count == 1 ? ways[0] : Terms.Xor(name, ways);
    }

    /// <summary>An activity on a machine, which goes by the machine's name unless it has its own.</summary>
    private GroundActivity ReadWork(string? name)
    {
        _activities++;
        if (_activities > Limits.Activities)
            throw _reader.Error($"The project is past the limit of {Grouped(Limits.Activities)} activities.");

        // Files count their machines from 0 or from 1, and show which by using the first or the last.
        int number = _reader.Next(
            "a machine", _machineNames.ContainsKey(_machines) ? 1 : 0, _machineNames.ContainsKey(0) ? _machines - 1 : _machines);
        if (!_machineNames.TryGetValue(number, out string? machine))
        {
            machine = "M" + Number(number);
            _machineNames[number] = machine;
        }

        return Terms.Activity(name ?? machine, _reader.Next("a duration", most: Limits.Time), machine);
    }
}
