using System.Text;

namespace Rcpsv.Cli;

/// <summary>Results go to standard output and everything else to standard error, in UTF-8.</summary>
internal static class StandardStreams
{
    private const int BrokenPipe = 32;

    private static readonly Stream Output = OperatingSystem.IsWindows() ? Console.OpenStandardOutput() : new DescriptorStream(1);
    private static readonly Stream Error = OperatingSystem.IsWindows() ? Console.OpenStandardError() : new DescriptorStream(2);

    /// <summary>The columns of the terminal that shows the results, if one does.</summary>
    public static int? Width => Console.IsOutputRedirected || Console.WindowWidth <= 0 ? null : Console.WindowWidth - 1;

    public static void UseUtf8() => Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    public static Stream OpenInput() => OperatingSystem.IsWindows() ? Console.OpenStandardInput() : new DescriptorStream(0);

    public static void Write(string text) => Write(Encoding.UTF8.GetBytes(text));

    public static void Write(byte[] bytes)
    {
        try
        {
            Output.Write(bytes);
        }
        catch (IOException error) when (!IsBrokenPipe(error))
        {
            throw new UsageException($"Cannot write standard output. {error.Message}");
        }
    }

    public static void WriteError(string text)
    {
        try
        {
            Error.Write(Encoding.UTF8.GetBytes(text));
        }
        catch (IOException)
        {
            // There is nowhere left to say so, and the exit code still tells how the command went.
        }
    }

    public static void Report(string message) => WriteError(
        $"rcpsv: {string.Join(Environment.NewLine, message.Split('\n').Select(UserText.Printable))}{Environment.NewLine}");

    /// <summary>Whether the reader of the results has left, as 'head' does when it has enough.</summary>
    public static bool IsBrokenPipe(Exception error) => error is IOException { HResult: BrokenPipe };
}
