using System.CommandLine;
using System.Text;
using static Rcpsv.Formats.Sources.OutputFile;
using static Rcpsv.UserText;

namespace Rcpsv.Cli;

/// <summary>
/// Where a result goes: standard output, or a file that is replaced whole or not at all. A file is tried at once, so that a
/// long search is not lost to a mistyped folder.
/// </summary>
internal sealed class Destination : IDisposable
{
    private readonly string? _path;
    private string? _file;
    private Stream? _device;

    /// <param name="path">The file to write; null or "-" for standard output.</param>
    /// <param name="input">The project's file, which a result must not replace.</param>
    public Destination(string? path, string? input)
    {
        _path = path is "-" ? null : path;
        if (_path is not null)
            Attempt(() => Open(_path));
        if (input is not null && _file is not null && (Replaces(input) || IsSecondHalfOf(Resolve(input), _file)))
            throw new UsageException($"--output would replace the project in {Quote(_path!)}. Name another file.");
    }

    /// <summary>Whether the result is saved, and not passed on to a program or a terminal.</summary>
    public bool IsFile => _file is not null;

    /// <summary>Whether writing would replace the file at a path.</summary>
    public bool Replaces(string? path) => path is not null && _file is not null && AreSame(_file, path);

    public static Option<string> NewOption() =>
        new("--output") { HelpName = "PATH", Description = "A file to write in place of standard output." };

    public void Write(string text) => Write(Encoding.UTF8.GetBytes(text));

    public void Write(byte[] bytes)
    {
        if (_device is not null)
            Attempt(() => _device.Write(bytes));
        else if (_file is not null)
            Attempt(() => Replace(_file, bytes));
        else
            StandardStreams.Write(bytes);
    }

    public void Dispose() => _device?.Dispose();

    // An ASLIB project is two files, whose names end in a and in b.
    private static bool IsSecondHalfOf(string input, string file) =>
        input.EndsWith("a.rcp", StringComparison.OrdinalIgnoreCase)
            && file.Equals(input[..^5] + "b.rcp", StringComparison.OrdinalIgnoreCase);

    private void Open(string path)
    {
        if (path.Length == 0 || Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
            throw new UsageException($"--output cannot be {Quote(path)}. Name a file.");

        // The file behind a descriptor belongs to whoever opened it, who may be appending to it.
        DescriptorStream? inherited = DescriptorStream.NamedBy(path);
        inherited?.ThrowIfClosed();
        _device = inherited ?? (Stream?)OpenIfDevice(path);
        if (_device is not null)
            return;

        _file = Resolve(path);
        File.Create(Beside(_file), bufferSize: 1, FileOptions.DeleteOnClose).Dispose();
    }

    // A pipe or a device such as /dev/null is written to, never replaced. Only an ordinary file can be given a length.
    private static FileStream? OpenIfDevice(string path)
    {
        FileStream? existing = null;
        try
        {
            existing = new(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
            if (IsOtherProcessDescriptor(path))
            {
                existing.Seek(0, SeekOrigin.End);
                return existing;
            }

            if (existing.Length == 0)
                existing.SetLength(0);
            existing.Dispose();
            return null;
        }
        catch (Exception error) when (error is FileNotFoundException || existing is not null)
        {
            return existing;
        }
    }

    private static bool IsOtherProcessDescriptor(string path) => Path.GetFullPath(path).Split('/') is ["", "proc", .., "fd", _];

    private bool ReaderLeft(Exception error) => _device is DescriptorStream && StandardStreams.IsBrokenPipe(error);

    private void Attempt(Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException && !ReaderLeft(error))
        {
            string cause = error switch
            {
                DirectoryNotFoundException => "Its folder does not exist.",
                UnauthorizedAccessException => "Permission is denied.",
                _ => Printable(error.Message),
            };
            throw new UsageException($"Cannot write {Quote(_path!)}. {cause}");
        }
    }
}
