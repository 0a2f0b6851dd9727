using System.Text.RegularExpressions;
using Rcpsv.Formats.Sources;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Reading;

/// <summary>PSPLIB's single- and multi-mode files, and MMLIB's, which space and shorten the same sections differently.</summary>
internal sealed partial class PsplibReader(SourceText source)
{
    private readonly NumberReader _reader = new(source);
    private readonly NumberedNetwork _network = new();

    public static bool Recognizes(string text) => TellingLine().IsMatch(text);

    public static Term Read(SourceText source) => new PsplibReader(source).Read();

    [GeneratedRegex(
        @"^[^\S\n]*(jobs\s*\(incl|precedence\s+relations|file\s+with\s+basedata)",
        RegexOptions.IgnoreCase | RegexOptions.Multiline | RegexOptions.CultureInvariant)]
    private static partial Regex TellingLine();

    private Term Read()
    {
        (int jobs, ResourceColumns columns) = ReadHeader();
        List<int> modes = [];
        _reader.SkipTitle();
        for (int job = 1; job <= jobs; job++)
        {
            BeginJob(job, jobs);
            modes.Add(_reader.Next("the number of modes", 1, Limits.Activities));
            _network.ReadSuccessors(_reader, job - 1, jobs, wraps: false);
        }

        Enter("REQUESTS/DURATIONS");
        for (int job = 1; job <= jobs; job++)
        {
            BeginJob(job, jobs);
            _network.Vertices.Add(ReadModes(job, jobs, modes[job - 1], columns));
        }

        Enter("RESOURCEAVAILABILITIES");
        _network.Statements.AddRange(columns.ReadAvailabilities(_reader));
        if (_reader.TouchesEnd && char.IsAsciiDigit(source.Text[^1]))
            throw _reader.Error("The file ends in a number, without its closing line of asterisks. It may be cut off.");

        _reader.EndFile("availability");
        _network.RefuseCycles(source);
        return _network.ToTerm();
    }

    private (int Jobs, ResourceColumns Columns) ReadHeader()
    {
        int? jobs = null;
        int? renewable = null;
        int nonrenewable = 0;
        for (; _reader.SkipBlank() && !IsAt("PRECEDENCERELATIONS"); _reader.SkipLine())
        {
            if (IsAt("projects"))
                Labelled("the number of projects", 1, 1);
            else if (IsAt("jobs"))
                jobs = Labelled("the number of jobs", 1, Limits.Activities);
            else if (IsAt("-renewable"))
                renewable = Labelled("the number of renewable resources", 0, Limits.Activities);
            else if (IsAt("-nonrenewable"))
                nonrenewable = Labelled("the number of nonrenewable resources", 0, Limits.Activities);
            else if (IsAt("-doublyconstrained"))
                Labelled("the number of doubly constrained resources, which are not supported", 0, 0);
            else if (IsAt("pronr"))
                ReadReleaseDate();
        }

        if (!_reader.SkipBlank())
            throw _reader.Error("The file ends before the section PRECEDENCE RELATIONS. It may be cut off, or not from PSPLIB.");
        return jobs is null || renewable is null
            ? throw _reader.Error($"The header above gives no number of {(jobs is null ? "jobs" : "renewable resources")}.")
            : (jobs.Value, new(renewable.Value, nonrenewable));
    }

    private int Labelled(string what, int least, int most)
    {
        _reader.SkipLabel();
        return _reader.Next(what, least, most);
    }

    private void ReadReleaseDate()
    {
        _reader.SkipLine();
        _reader.NextWrapped("the project's number");
        _reader.Next("the project's number of jobs");
        if (_reader.Next("the release date", most: Limits.Time) is > 0 and int release)
            _network.Statements.Add(new(QuantityKind.NotBefore, null, release));
    }

    private void BeginJob(int job, int jobs)
    {
        _reader.Begin("job", job, jobs);
        _reader.Next("the number", job, job);
    }

    private Term ReadModes(int job, int jobs, int count, ResourceColumns columns)
    {
        List<Term> modes = [];
        for (int mode = 1; mode <= count; mode++)
        {
            _reader.Begin("job", job, jobs);
            _reader.Next("the next mode", mode, mode);
            modes.Add(columns.ReadActivity(_reader, Number(count == 1 ? job : mode)));
            _reader.End();
        }

        return count == 1 ? modes[0] : Terms.Xor(Number(job), modes);
    }

    /// <summary>Moves to a section's first number.</summary>
    private void Enter(string section)
    {
        for (; _reader.SkipBlank() && !IsAt(section); _reader.SkipLine())
        {
            if (char.IsAsciiDigit(_reader.RestOfLine[0]))
                throw _reader.Error($"The section {section} should come next. Check the numbers of jobs and modes.");
        }

        if (!_reader.SkipBlank())
            throw _reader.Error($"The file ends before the section {section}. It may be cut off.");
        _reader.SkipTitle();
    }

    /// <summary>Whether the line opens with a label, in any letter case and spacing.</summary>
    private bool IsAt(string label)
    {
        int matched = 0;
        foreach (char c in _reader.RestOfLine)
        {
            if (char.IsWhiteSpace(c))
                continue;
            if (char.ToUpperInvariant(c) != char.ToUpperInvariant(label[matched]))
                return false;

            matched++;
            if (matched == label.Length)
                return true;
        }

        return false;
    }
}
