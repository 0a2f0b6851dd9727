using Rcpsv.Benchmarks.Compiler;

// Measures what the generator and its analyzers add to a build. The one argument is the number of timed rounds.
int rounds = 9;
if (args.Length > 0 && !(args.Length == 1 && int.TryParse(args[0], out rounds) && rounds > 0))
{
    Console.Error.WriteLine("Usage: Rcpsv.Benchmarks.Compiler [ROUNDS]");
    return 2;
}

using var compiler = new Csc();
string[] project =
    compiler.Save([.. Enumerable.Range(0, 480).Select(Sources.Ordinary), .. Enumerable.Range(0, 20).Select(Sources.Template)]);
Console.WriteLine($"500 files, 20 of them templates: median of {rounds} rounds on a warm compiler server\n");
Console.WriteLine("| Build | Without Rcpsv's generator | With it | Added | Added processor time |");
Console.WriteLine("| --- | ---: | ---: | ---: | ---: |");
foreach ((string name, string[] others) in new[] { ("With the SDK's analyzers", Csc.SdkAnalyzers),
    ("With no other analyzer", []) })
{
    // The two builds take turns and are compared round by round, so that a drift in the machine's speed falls on both.
    (BuildTimes Without, BuildTimes With)[] times =
        Repeat(() => (compiler.Compile(project, others), compiler.Compile(project, [.. others, Csc.Generator])));
    double without = Median(times.Select(time => time.Without.Total));
    double with = Median(times.Select(time => time.With.Total));
    double added = Median(times.Select(time => time.With.Total / time.Without.Total)) - 1;
    double addedWork = Median(times.Select(time => time.With.Processor / time.Without.Processor)) - 1;
    Console.WriteLine($"| {name} | {without:F2} s | {with:F2} s | {added:P1} | {addedWork:P1} |");
}

Console.WriteLine("\n| One network | Activities | Generator and analyzers | Per activity |\n| --- | ---: | ---: | ---: |");
foreach ((string name, Func<int, string> source) in new (string, Func<int, string>)[] { ("Attributes", Sources.Class),
    ("Method", Sources.Method) })
{
    foreach (int size in (int[])[1_000, 3_000, 10_000])
    {
        string[] network = compiler.Save([source(size)]);
        double seconds = Median(Repeat(() => compiler.Compile(network, [Csc.Generator]).InAnalyzers));
        Console.WriteLine($"| {name} | {size:N0} | {seconds:F2} s | {seconds / size * 1e6:F0} µs |");
    }
}

return 0;

// The first third of the runs only warm the server up.
T[] Repeat<T>(Func<T> run) => Enumerable.Range(0, rounds + (rounds / 2)).Select(_ => run()).ToArray()[^rounds..];

static double Median(IEnumerable<double> values) => values.Order().ElementAt(values.Count() / 2);
