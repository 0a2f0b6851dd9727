namespace Rcpsv.Benchmarks.Instances;

/// <summary>Reads the public files as they are published. It is a second opinion on the library's readers, not a rival.</summary>
internal static class InstanceReader
{
    /// <summary>The files of a folder that are projects, which the second half of an ASLIB pair is not.</summary>
    public static string[] FilesIn(string folder)
    {
        string[] files = [.. Directory.GetFiles(folder).Where(
            path => Path.GetExtension(path).ToUpperInvariant() is ".SM" or ".MM" or ".RCP" or ".FJS" or ".JSS" or ".TXT")];
        return [.. files.Except(files.Select(AlternativesOf)).OfType<string>().Order(StringComparer.Ordinal)];
    }

    public static Instance Read(string path)
    {
        string[] lines = [.. File.ReadLines(path).Where(line => line.Trim() is not ([] or ['#', ..]))];
        return Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".SM" or ".MM" => Psplib(lines),
            ".RCP" when AlternativesOf(path) is { } second => Aslib(Patterson(lines), File.ReadLines(second).Skip(1)),
            ".RCP" => Patterson(lines),
            ".FJS" => Shop(lines, flexible: true),
            _ => Shop(lines, flexible: false),
        };
    }

    private static string? AlternativesOf(string path) =>
        path.EndsWith("a.RCP", StringComparison.Ordinal) && $"{path[..^5]}b.RCP" is var second && File.Exists(second)
            ? second : null;

    private static Instance Patterson(string[] lines)
    {
        Queue<int> numbers = Numbers(lines);
        int count = numbers.Dequeue();
        int[] capacities = Counted(numbers);
        Job[] jobs = Repeat(count, j => new Job(
            [new($"{j + 1}", numbers.Dequeue(), Take(numbers, capacities.Length), [])], Successors(numbers)));
        return new(jobs, capacities, []);
    }

    private static Instance Aslib(Instance network, IEnumerable<string> lines)
    {
        Queue<int> numbers = Numbers(lines);
        int[][] subgraphs = Repeat(numbers.Dequeue(), _ => Counted(numbers));
        int[][] listed = Repeat(network.Jobs.Length, _ => Counted(numbers));
        return network with
        {
            Jobs = [.. network.Jobs.Zip(listed, (job, branches) => job with { Branches = branches.Contains(1) ? [] : branches })],
            Subgraphs = Array.ConvertAll(subgraphs, branches => new Subgraph(PrincipalOf(branches), branches)),
        };

        int PrincipalOf(int[] branches) => Enumerable.Range(0, listed.Length).Single(
            job => branches.All(
                branch => network.Jobs[job].Successors.Contains(Array.FindIndex(listed, list => list[0] == branch))));
    }

    private static Instance Psplib(string[] lines)
    {
        int count = Header("jobs");
        int renewable = Header("- renewable");
        int nonrenewable = Header("- nonrenewable");
        Queue<int> numbers = Numbers(lines
            .SkipWhile(line => !line.StartsWith("PRECEDENCE", StringComparison.Ordinal))
            .Where(line => char.IsAsciiDigit(line.TrimStart()[0])));
        (int Modes, int[] Successors)[] relations = Repeat(count, _ => (Take(numbers, 2)[1], Successors(numbers)));
        Job[] jobs = Repeat(count, j =>
        {
            int job = numbers.Dequeue();
            Mode[] modes = Repeat(relations[j].Modes, _ => new Mode(
                $"{job}/{numbers.Dequeue()}", numbers.Dequeue(), Take(numbers, renewable), Take(numbers, nonrenewable)));
            return JobOf($"{job}", modes, relations[j].Successors);
        });
        return new(jobs, Take(numbers, renewable), Take(numbers, nonrenewable));

        int Header(string label) =>
            int.Parse(Words(lines.First(line => line.TrimStart().StartsWith(label, StringComparison.Ordinal)).Split(':')[1])[0]);
    }

    private static Instance Shop(string[] lines, bool flexible)
    {
        int[] header = [.. Words(lines[0]).Take(2).Select(int.Parse)];
        Queue<int> numbers = Numbers(lines.Skip(1));

        // One to spare, since machines are counted from 0 or from 1.
        int machines = header[1] + 1;
        List<Job> jobs = [];
        for (int job = 1; job <= header[0]; job++)
        {
            int operations = flexible ? numbers.Dequeue() : header[1];
            for (int operation = 1; operation <= operations; operation++)
            {
                string id = $"J{job}/O{operation}";
                Mode[] modes = Repeat(flexible ? numbers.Dequeue() : 1, _ =>
                {
                    int machine = numbers.Dequeue();
                    return new Mode($"{id}/M{machine}", numbers.Dequeue(), Repeat(machines, m => m == machine ? 1 : 0), []);
                });
                jobs.Add(JobOf(id, modes, operation < operations ? [jobs.Count + 1] : []));
            }
        }

        return new([.. jobs], Repeat(machines, _ => 1), []);
    }

    private static Job JobOf(string id, Mode[] modes, int[] successors) =>
        new(modes is [Mode only] ? [only with { Id = id }] : modes, successors);

    private static string[] Words(string line) => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private static Queue<int> Numbers(IEnumerable<string> lines) => new(lines.SelectMany(Words).Select(int.Parse));

    private static T[] Repeat<T>(int count, Func<int, T> next) => [.. Enumerable.Range(0, count).Select(next)];

    private static int[] Take(Queue<int> numbers, int count) => Repeat(count, _ => numbers.Dequeue());

    private static int[] Counted(Queue<int> numbers) => Take(numbers, numbers.Dequeue());

    private static int[] Successors(Queue<int> numbers) => Array.ConvertAll(Counted(numbers), number => number - 1);
}
