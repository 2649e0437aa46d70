using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Ten.Assets;

/// <summary>A tool could not do its work, through no mistake that has a place. The message says what to do.</summary>
internal sealed class ToolFailure(string message) : Exception(message);

/// <summary>One run of a program that the package has put beside the app. It is ended if it takes too long.</summary>
internal sealed class NativeTool : IDisposable
{
    private const int PermissionDenied = 13;

    private static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(60);
    private static readonly ConcurrentDictionary<string, Lazy<string>> Copies = new();

    private readonly Process _process;
    private readonly CancellationTokenSource _timer = new(TimeLimit);
    private readonly Task<string> _errors;

    public NativeTool(string path, string workingFolder, IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(path, arguments)
        {
            WorkingDirectory = workingFolder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardErrorEncoding = Encoding.UTF8,
            CreateNoWindow = true,
        };

        // esbuild would look for packages there, and the output must not depend on the machine.
        start.Environment.Remove("NODE_PATH");
        _process = Start(start);
        _timer.Token.Register(() => _process.Kill());

        // It has a thread of its own, since renderings may be holding all of the pool's.
        _errors = Task.Factory.StartNew(_process.StandardError.ReadToEnd, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    public Stream Input => _process.StandardInput.BaseStream;

    public Stream Output => _process.StandardOutput.BaseStream;

    /// <summary>The full path of one of the package's files for this platform.</summary>
    /// <exception cref="ToolFailure">The app has none.</exception>
    public static string Find(string name, string appFolder)
    {
        var system = OperatingSystem.IsWindows() ? "win" : OperatingSystem.IsMacOS() ? "osx" : OperatingSystem.IsLinux() ? "linux" : "other";
        var processor = RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant();
        string[] platforms = [RuntimeInformation.RuntimeIdentifier, $"{system}-{processor}", $"{system}-musl-{processor}"];
        var paths = platforms.Select(platform => Path.Combine(appFolder, "ten-assets", platform, name));
        return paths.SelectMany(path => (string[])[path, path + ".exe"]).FirstOrDefault(File.Exists) ?? throw Missing(name);
    }

    /// <summary>Closes its input and waits for it.</summary>
    /// <returns>Whether it succeeded, and what it wrote to its error stream.</returns>
    /// <exception cref="ToolFailure">It took too long.</exception>
    public (bool Succeeded, string Errors) Finish()
    {
        Input.Dispose();
        _process.WaitForExit();
        return _timer.IsCancellationRequested
            ? throw new ToolFailure($"It was stopped after {TimeLimit.TotalSeconds} seconds. Look for a loop that never ends.")
            : (_process.ExitCode == 0, _errors.GetAwaiter().GetResult());
    }

    public void Dispose()
    {
        _timer.Dispose();
        if (!_process.HasExited) _process.Kill();
        _process.Dispose();
    }

    private static Process Start(ProcessStartInfo start)
    {
        var name = Path.GetFileName(start.FileName);
        try
        {
            try
            {
                return Process.Start(start) ?? throw Missing(name);
            }
            catch (Win32Exception fault) when (fault.NativeErrorCode == PermissionDenied && !OperatingSystem.IsWindows())
            {
                start.FileName = Copies.GetOrAdd(start.FileName, path => new Lazy<string>(() => RunnableCopy(path))).Value;
                return Process.Start(start) ?? throw Missing(name);
            }
        }
        catch (Exception fault) when (fault is Win32Exception or IOException or UnauthorizedAccessException)
        {
            throw Missing(name, $" ({fault.Message})");
        }
    }

    // NuGet restores a file that only its owner may run, and a zip or Windows drops even that. A server's user often cannot change it.
    private static string RunnableCopy(string path)
    {
        var folder = Directory.CreateTempSubdirectory("ten-tool-");
        AppDomain.CurrentDomain.ProcessExit += (_, _) =>
        {
            if (Directory.Exists(folder.FullName)) folder.Delete(recursive: true);
        };
        var copy = Path.Combine(folder.FullName, Path.GetFileName(path));
        File.Copy(path, copy);
        if (!OperatingSystem.IsWindows()) File.SetUnixFileMode(copy, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        return copy;
    }

    private static ToolFailure Missing(string name, string reason = "") => new(
        $"This app has no '{name}' that runs on {RuntimeInformation.RuntimeIdentifier}{reason}. Ten.Assets has one for Linux, macOS and "
        + "Windows on x64 and Arm64, and an app gets only its own: build it on this platform, or publish it with --runtime.");
}
