using System.Globalization;
using System.Runtime.InteropServices;

namespace Rcpsv.Cli;

/// <summary>
/// A Unix file descriptor that the parent process handed over. .NET's streams do not serve: the console's ignores a broken pipe,
/// so an endless listing would never stop, and a file's fails on a non-blocking pipe and does not move the shared offset.
/// </summary>
internal sealed class DescriptorStream(int descriptor) : Stream
{
    private const int Interrupted = 4;
    private const int GetFlags = 1;
    private const int CloseOnExec = 1;
    private const short Readable = 1;
    private const short Writable = 4;
    private const int MostLinks = 40;

    private static readonly int WouldBlock = OperatingSystem.IsLinux() ? 11 : 35;

    public override bool CanRead => true;

    public override bool CanWrite => true;

    public override bool CanSeek => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    /// <summary>The descriptor that a path such as /dev/stdout or /dev/fd/3 stands for, by way of any links.</summary>
    public static DescriptorStream? NamedBy(string path)
    {
        FileSystemInfo? step = OperatingSystem.IsWindows() ? null : new FileInfo(path);
        for (int links = 0; step is not null && links < MostLinks; links++)
        {
            if (ListsDescriptors(Path.GetDirectoryName(step.FullName))
                && int.TryParse(step.Name, NumberStyles.None, CultureInfo.InvariantCulture, out int number))
            {
                return new(number);
            }

            step = step.LinkTarget is null ? null : step.ResolveLinkTarget(returnFinalTarget: false);
        }

        return null;
    }

    /// <summary>Fails unless the parent left the descriptor open.</summary>
    public void ThrowIfClosed()
    {
        // The runtime reuses the number of a closed one. Its own are marked to close on exec, as no inherited one is.
        int flags = Control(descriptor, GetFlags);
        if (flags < 0 || (flags & CloseOnExec) != 0)
            throw new IOException("It is closed.");
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        ThrowIfClosed();
        while (true)
        {
            nint read = Read(descriptor, ref MemoryMarshal.GetReference(buffer.AsSpan(offset, count)), count);
            if (read >= 0)
                return (int)read;
            WaitOrThrow(Readable);
        }
    }

    public override void Write(byte[] buffer, int offset, int count)
    {
        ThrowIfClosed();
        Span<byte> rest = buffer.AsSpan(offset, count);
        while (!rest.IsEmpty)
        {
            nint written = Write(descriptor, ref rest[0], rest.Length);
            if (written >= 0)
                rest = rest[(int)written..];
            else
                WaitOrThrow(Writable);
        }
    }

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    private static bool ListsDescriptors(string? folder) =>
        folder is "/dev/fd" or "/proc/self/fd" or "/proc/thread-self/fd" || folder == $"/proc/{Environment.ProcessId}/fd";

    private void WaitOrThrow(short readiness)
    {
        int error = Marshal.GetLastPInvokeError();
        if (error != WouldBlock && error != Interrupted)
            throw new IOException($"{Marshal.GetPInvokeErrorMessage(error)}.", error);

        // Whatever ends the wait, the next attempt tells what became of the descriptor.
        var request = new PollRequest(descriptor, readiness, Happened: 0);
        _ = Poll(ref request, count: 1, Timeout.Infinite);
    }

    [DllImport("libc", EntryPoint = "read", SetLastError = true)]
    private static extern nint Read(int descriptor, ref byte buffer, nint count);

    [DllImport("libc", EntryPoint = "write", SetLastError = true)]
    private static extern nint Write(int descriptor, ref byte buffer, nint count);

    [DllImport("libc", EntryPoint = "poll")]
    private static extern int Poll(ref PollRequest request, nuint count, int timeout);

    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int Control(int descriptor, int command);

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct PollRequest(int Descriptor, short Awaited, short Happened);
}
