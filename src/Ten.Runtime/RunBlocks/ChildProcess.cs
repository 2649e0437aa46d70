using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Ten.Running;

/// <summary>Runs a program so that all that it starts can be ended with it.</summary>
internal static class ChildProcess
{
    public const int EnoughForMessages = 20_000;
    public const int BufferLength = 8192;
    private const int KillSignal = 9;
    private const UnixFileMode Executable = UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    /// <summary>How long the output may stay open after the program has ended, as it does when a child holds it.</summary>
    private static readonly TimeSpan Lingering = TimeSpan.FromSeconds(2);
    private static readonly UTF8Encoding Utf8 = new(false);

    /// <summary>
    /// Makes the program lead a process group, which also holds the children whose parents have gone. macOS has no setsid.
    /// </summary>
    private static readonly string[] GroupLeader = OperatingSystem.IsWindows() ? []
        : Find("setsid", "/") is { } setsid ? [setsid]
        : Find("perl", "/") is { } perl ? [perl, "-e", "setpgrp; exec { $ARGV[0] } @ARGV"] : [];

    /// <summary>The full path of a program, found as a shell would find it.</summary>
    public static string? Find(string program, string folder)
    {
        var folders = program.AsSpan().ContainsAny('/', Path.DirectorySeparatorChar)
            ? [folder]
            : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        string[] endings = OperatingSystem.IsWindows() ? [".exe", ".cmd", ".bat", ""] : [""];
        return folders.SelectMany(each => endings.Select(ending => Path.GetFullPath(Path.Combine(each, program + ending))))
            .FirstOrDefault(path => File.Exists(path) && (OperatingSystem.IsWindows() || (File.GetUnixFileMode(path) & Executable) != 0));
    }

    /// <param name="limit">Each stream is kept to a little over this many characters, so that a cut can be told.</param>
    /// <param name="keepsChildren">Leaves alive what a program that ends by itself has started.</param>
    /// <param name="scratch">A temporary folder to remove if Ten is killed meanwhile.</param>
    public static async Task<RunResult> RunAsync(
        ProcessStartInfo start, string input, int limit, bool keepsChildren, string? scratch, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        using var watchdog = Watchdog.Start(GroupLeader, scratch);
        using var process = Start(start);
        watchdog?.Watch(process.Id);
        using var job = OperatingSystem.IsWindows() && !keepsChildren ? WindowsJob.Around(process) : null;
        var (output, errors) = (new StringBuilder(), new StringBuilder());
        var streams = Task.WhenAll(
            ReadAsync(process.StandardOutput, output, limit),
            ReadAsync(process.StandardError, errors, limit),
            WriteAsync(process.StandardInput, input));
        try
        {
            await process.WaitForExitAsync(cancel);
        }
        finally
        {
            if (!keepsChildren || !process.HasExited) await EndAsync(process);
        }
        await Task.WhenAny(streams, Task.Delay(Lingering, CancellationToken.None));
        return new() { Output = TextOf(output), Errors = TextOf(errors), ExitCode = process.ExitCode };
    }

    private static Process Start(ProcessStartInfo asked)
    {
        var program = Find(asked.FileName, asked.WorkingDirectory)
            ?? throw new RunException($"The program '{asked.FileName}' was not found. Install it, or put it on the PATH.");
        string[] command = [.. GroupLeader, program, .. asked.ArgumentList];
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = asked.WorkingDirectory,
            UserName = asked.UserName,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = Utf8,
            StandardOutputEncoding = Utf8,
            StandardErrorEncoding = Utf8,
        };
        start.Environment.Clear();
        foreach (var (name, value) in asked.Environment) start.Environment[name] = value;
        try
        {
            return Process.Start(start) ?? throw new Win32Exception("no process was made");
        }
        catch (Win32Exception fault)
        {
            throw new RunException($"The program '{asked.FileName}' could not be started: {fault.Message.TrimEnd('.')}.");
        }
    }

    private static async Task EndAsync(Process process)
    {
        try
        {
            // The tree first: it finds children that have left the group, but only while their parents live.
            if (!process.HasExited) process.Kill(entireProcessTree: true);
        }
        catch (Exception fault) when (fault is AggregateException or Win32Exception)
        {
            // Some were already ending.
        }
        if (GroupLeader.Length > 0) _ = Kill(-process.Id, KillSignal);
        await process.WaitForExitAsync(CancellationToken.None);
    }

    // It reads on past the limit, or the program would wait on a full pipe.
    private static async Task ReadAsync(StreamReader stream, StringBuilder text, int limit)
    {
        using (stream)
        {
            var buffer = new char[BufferLength];
            for (int count; (count = await stream.ReadAsync(buffer)) > 0;)
            {
                lock (text)
                    if (text.Length <= 2 * limit + BufferLength) text.Append(buffer, 0, count);
            }
        }
    }

    private static async Task WriteAsync(StreamWriter stream, string input)
    {
        try
        {
            await using (stream) await stream.WriteAsync(input);
        }
        catch (IOException)
        {
            // The program ended without reading it all.
        }
    }

    private static string TextOf(StringBuilder text)
    {
        lock (text) return text.ToString();
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Kill(int process, int signal);
}
