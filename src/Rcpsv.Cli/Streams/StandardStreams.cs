using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Rcpsv.Cli;

/// <summary>Results go to standard output and everything else to standard error, in UTF-8.</summary>
internal static class StandardStreams
{
    private const int BrokenPipe = 32;

    /// <summary>The columns of the terminal that shows the results, if one does.</summary>
    public static int? Width => Console.IsOutputRedirected || Console.WindowWidth <= 0 ? null : Console.WindowWidth - 1;

    public static void UseUtf8() => Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Writes each piece as soon as it is made.</summary>
    public static void Write(IEnumerable<string> pieces)
    {
        using Stream output = OpenOutput();
        foreach (string piece in pieces)
            output.Write(Encoding.UTF8.GetBytes(piece));
    }

    public static void Report(string message) =>
        Console.Error.WriteLine($"rcpsv: {string.Join(Environment.NewLine, message.Split('\n').Select(UserText.Printable))}");

    /// <summary>Whether the reader of the results has left, as 'head' does when it has enough.</summary>
    public static bool IsBrokenPipe(IOException error) => error.HResult == BrokenPipe;

    // The console's own stream ignores a broken pipe, and an endless listing would never stop.
    private static Stream OpenOutput()
    {
        if (!OperatingSystem.IsWindows() && Console.IsOutputRedirected)
        {
            var pipe = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
            if (!pipe.CanSeek)
                return pipe;
            pipe.Dispose();
        }

        return Console.OpenStandardOutput();
    }
}
