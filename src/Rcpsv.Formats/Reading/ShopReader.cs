using Rcpsv.Formats.Sources;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Reading;

/// <summary>Job shops, plain and flexible: the numbers of jobs and machines, then a line of operations for each job.</summary>
internal sealed class ShopReader
{
    private const string EndMark = "-1";

    // Taillard follows the two counts with two seeds and two bounds.
    private const int FiguresAboveTables = 4;

    private readonly NumberReader _reader;
    private readonly int _jobs;
    private readonly int _machines;
    private readonly Dictionary<int, string> _machineNames = [];
    private int _activities;
    private bool _marksEnds;

    private ShopReader(NumberReader reader)
    {
        _reader = reader;
        _reader.SkipRemarks();
        _jobs = _reader.Next("the number of jobs", 1, Limits.Activities);
        _machines = _reader.Next("the number of machines", 1, Limits.Activities);
    }

    /// <summary>Whether a text has Taillard's layout for job shops. His open and flow shops have other headings.</summary>
    public static bool HasTables(SourceText source)
    {
        var reader = new NumberReader(source);
        reader.SkipRemarks();
        reader.SkipLine();
        return reader.SkipHeading("Times");
    }

    /// <summary>A job shop in any of its layouts.</summary>
    public static Term ReadJobShop(NumberReader reader)
    {
        var shop = new ShopReader(reader);
        if (HasTables(reader.Source))
            return shop.ReadTables();

        reader.End();
        return shop.ReadJobs(shop.ReadToEndOfJob);
    }

    /// <summary>A job is as many pairs of machine and duration as there are machines.</summary>
    public static Term ReadSquare(NumberReader reader)
    {
        var shop = new ShopReader(reader);
        reader.End();
        return shop.ReadJobs(() => ReadOperations(shop._machines, shop.ReadWork));
    }

    /// <summary>A job is a count of operations; an operation is a count of such pairs, of which one is taken.</summary>
    public static Term ReadFlexible(NumberReader reader)
    {
        var shop = new ShopReader(reader);
        reader.SkipDecimal();
        reader.End();
        return shop.ReadJobs(() => ReadOperations(reader.Next("the number of operations", 1), shop.ReadFlexibleOperation));
    }

    private static List<Term> ReadOperations(int count, Func<string, Term> readOperation)
    {
        List<Term> operations = [];
        while (operations.Count < count)
            operations.Add(readOperation(NameAfter(operations)));
        return operations;
    }

    private static string NameAfter(List<Term> operations) => "O" + Number(operations.Count + 1);

    private Term ReadJobs(Func<List<Term>> readJob)
    {
        List<Term> jobs = [];
        for (int job = 1; job <= _jobs; job++)
        {
            _reader.Begin("job", job, _jobs);
            jobs.Add(Terms.Seq("J" + Number(job), readJob()));
            _reader.End();
        }

        _reader.EndFile("job");
        return Terms.Pll(jobs);
    }

    /// <summary>Any number of pairs, up to the end of the line or the mark <c>-1 -1</c>.</summary>
    private List<Term> ReadToEndOfJob()
    {
        List<Term> operations = [];
        do
        {
            operations.Add(ReadWork(NameAfter(operations)));
            if (_reader.Skip(EndMark))
            {
                _reader.Skip(EndMark);
                _marksEnds = true;
                return operations;
            }
        }
        while (!_reader.AtLineEnd);

        // Nothing else would show that a file was cut off between two operations.
        if (_reader.TouchesEnd && (_marksEnds || operations.Count < _machines))
            throw _reader.Error("The file ends within a job's line. It may be cut off; if it is whole, end that line.");
        return operations;
    }

    /// <summary>A table of durations and a table of machines, each with a row for a job and a column for an operation.</summary>
    private Term ReadTables()
    {
        for (int figure = 0; figure < FiguresAboveTables; figure++)
            _reader.SkipDecimal();
        _reader.End();
        _reader.SkipHeading("Times");

        Queue<int> durations = [];
        for (int job = 1; job <= _jobs; job++)
        {
            _reader.Begin("job", job, _jobs);
            for (int operation = 0; operation < _machines; operation++)
                durations.Enqueue(ReadDuration());
            _reader.End();
        }

        if (!_reader.SkipHeading("Machines"))
            throw _reader.Error("The heading 'Machines' should come next. The file may be cut off; or check the number of jobs.");

        return ReadJobs(() => ReadOperations(_machines, name => Terms.Activity(name, durations.Dequeue(), ReadMachine())));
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
        string machine = ReadMachine();
        return Terms.Activity(name ?? machine, ReadDuration(), machine);
    }

    private int ReadDuration()
    {
        _activities++;
        return _activities <= Limits.Activities
            ? _reader.Next("a duration", most: Limits.Time)
            : throw _reader.Error($"The project is past the limit of {Grouped(Limits.Activities)} activities.");
    }

    private string ReadMachine()
    {
        // Files count their machines from 0 or from 1, and show which by using the first or the last.
        int number = _reader.Next(
            "a machine", _machineNames.ContainsKey(_machines) ? 1 : 0, _machineNames.ContainsKey(0) ? _machines - 1 : _machines);
        if (!_machineNames.TryGetValue(number, out string? machine))
        {
            machine = "M" + Number(number);
            _machineNames[number] = machine;
        }

        return machine;
    }
}
