// The examples of Pok-Son Kim's paper on RCPSV, in its order. Give a path to have figure 3 drawn there as SVG.
using Paper;
using Rcpsv;
using Rcpsv.Formats;
using static Rcpsv.Terms;

Heading("Section 3: the calculus");

// snippet: paper-calculus
Term term = Hnet().Edge(
    Xor(Activity("1", 2, "a"), Activity("2", 1, "b")),
    Xor(Activity("3", 1, "a"), Activity("4", 3, "c")));

Console.WriteLine(term);
foreach (DerivationStep step in term.Derivation())
    Console.WriteLine(step);   // rules 3, 2, 1, 2, 1
Console.WriteLine(term.Normalize().IsEquivalentTo(term));   // True
// end-snippet

Heading("Section 4: the scan-line on figure 2");
Term figure2 = Read("figure2.rcpsv");
Console.WriteLine(figure2);
Console.WriteLine($"{figure2.ActiveSchedules().Count()} active schedules, {figure2.OptimalSchedules().Count()} of them optimal:");
foreach (Schedule schedule in figure2.ActiveSchedules())
    Console.WriteLine($"  makespan {schedule.Makespan,2}: {string.Join("  ", schedule.Activities)}");

Heading("Figure 3: the way to D12");

// snippet: paper-trace
Schedule d12 = figure2.OptimalSchedules().Single(schedule => schedule["3"].Start == 2);
ScanLineTrace trace = d12.Trace();
Console.WriteLine(trace);
string svg = trace.ToSvg();
// end-snippet
if (args is [string path])
    File.WriteAllText(path, svg);

Heading("Lemma 2: D12 as an RSV term");
Console.WriteLine(d12.ToRsv());

Heading("Theorem 3: figure 4 in RSV");
Term figure4 = Read("expression5.rcpsv"), rsv = figure4.ToRsv();
Console.WriteLine(rsv);
Console.WriteLine($"Equivalent to expression (6): {rsv.IsEquivalentTo(Read("expression6.rcpsv"))}");
Console.WriteLine($"Back in networks, and still equivalent: {rsv.ToRcpsv().IsEquivalentTo(figure4)}");

Heading("Section 5: how much larger is RSV?");
SizeTable.Print();

static Term Read(string file) => ProjectFile.Read(Path.Combine(AppContext.BaseDirectory, file));

static void Heading(string title) => Console.WriteLine($"{Environment.NewLine}== {title} ==");
