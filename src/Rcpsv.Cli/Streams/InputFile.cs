using static Rcpsv.UserText;

namespace Rcpsv.Cli;

/// <summary>Reads a file that the command line names, and says in the user's words why it cannot.</summary>
internal static class InputFile
{
    public static T Read<T>(string path, string kind, Func<string, T> read)
    {
        if (Directory.Exists(path))
            throw new UsageException($"{Quote(path)} is a folder. Name a {kind} file.");
        if (!File.Exists(path))
            throw new UsageException($"There is no {(path.StartsWith('-') ? "option or file" : "file")} {Quote(path)}.");

        try
        {
            return read(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new UsageException($"Cannot read {Quote(path)}. {Printable(error.Message)}");
        }
    }
}
