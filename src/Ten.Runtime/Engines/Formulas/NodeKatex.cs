using System.Buffers.Binary;
using System.ComponentModel;
using System.Diagnostics;

namespace Ten.Engines.Formulas;

/// <summary>
/// KaTeX in a Node process, which ends when this one does. It is only ever a short cut: if Node is too old, broken or
/// silent, there is no answer and no error. Safe on any thread.
/// </summary>
internal sealed class NodeKatex : IDisposable
{
    private const int HeaderSize = sizeof(int);

    /// <summary>More than the worker ever sends, so it is some other program's text.</summary>
    private const int MaxAnswerSize = 1 << 20;

    private readonly Process _process;
    private readonly TimeSpan _patience;
    private readonly Timer _watchdog;
    private readonly Lock _sending = new();
    private readonly Lock _receiving = new();
    private string[] _unsent = [EmbeddedAssets.ReadText("katex.js"), EmbeddedAssets.ReadText("draw-formula.js")];
    private volatile bool _isBroken;

    private NodeKatex(Process process, TimeSpan patience)
    {
        (_process, _patience) = (process, patience);
        _watchdog = new Timer(_ => Break());
        process.BeginErrorReadLine();
    }

    /// <summary>Null where there is none, or <c>TEN_NODE</c> is <c>off</c>.</summary>
    public static string? Find()
    {
        if (Environment.GetEnvironmentVariable("TEN_NODE") == "off")
            return null;

        // A relative folder would let a site that one only builds supply the program.
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Where(Path.IsPathFullyQualified);
        return folders.Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? "node.exe" : "node")).FirstOrDefault(File.Exists);
    }

    /// <param name="patience">How long the program may stay silent before it is ended.</param>
    public static NodeKatex? Start(string program, TimeSpan? patience = null)
    {
        // The small stack leaves deep nesting to Jint's verdict.
        string[] limits = ["--stack-size=200", "--max-old-space-size=512"];
        var start = new ProcessStartInfo(program, [.. limits, "--input-type=module", "-e", EmbeddedAssets.ReadText("node-worker.mjs")])
        {
            WorkingDirectory = Path.GetPathRoot(program),
            CreateNoWindow = true,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment.Remove("NODE_OPTIONS");
        try
        {
            return Process.Start(start) is { } process ? new NodeKatex(process, patience ?? TimeSpan.FromSeconds(15)) : null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    /// <summary>Null leaves the request to Jint.</summary>
    public string? Ask(string request)
    {
        // The next request goes out while this one is being drawn, and the locks keep the answers in that order.
        lock (_sending)
        {
            if (!TrySend(request))
                return null;
            _receiving.Enter();
        }

        try
        {
            _watchdog.Change(_patience, Timeout.InfiniteTimeSpan);
            return Receive() is { Length: > 0 } answer ? answer : null;
        }
        finally
        {
            _watchdog.Change(Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
            _receiving.Exit();
        }
    }

    public void Dispose()
    {
        Break();
        _watchdog.Dispose();
        _process.Dispose();
    }

    private bool TrySend(string request)
    {
        if (_isBroken)
            return false;

        // A program that never reads would block the writing of the scripts, which no pipe can hold.
        if (_unsent.Length > 0)
            _watchdog.Change(_patience, Timeout.InfiniteTimeSpan);
        try
        {
            foreach (var text in _unsent.Append(request))
            {
                var message = Encoding.UTF8.GetBytes(new string(' ', HeaderSize) + text);
                BinaryPrimitives.WriteInt32LittleEndian(message, message.Length - HeaderSize);
                _process.StandardInput.BaseStream.Write(message);
            }

            _process.StandardInput.BaseStream.Flush();
            _unsent = [];
        }
        catch (IOException)
        {
            Break();
        }

        return !_isBroken;
    }

    private string? Receive()
    {
        if (Read(HeaderSize) is not { } header)
            return null;

        var size = BinaryPrimitives.ReadInt32LittleEndian(header);
        if (size is < 0 or > MaxAnswerSize)
            Break();
        return Read(size) is { } answer ? Encoding.UTF8.GetString(answer) : null;
    }

    private byte[]? Read(int size)
    {
        if (_isBroken)
            return null;

        try
        {
            var bytes = new byte[size];
            _process.StandardOutput.BaseStream.ReadExactly(bytes);
            return bytes;
        }
        catch (IOException)
        {
            Break();
            return null;
        }
    }

    private void Break()
    {
        _isBroken = true;
        try
        {
            // A version manager's `node` is a wrapper, whose child holds the pipes too.
            _process.Kill(entireProcessTree: true);
        }
        catch (Exception fault) when (fault is AggregateException or Win32Exception or InvalidOperationException)
        {
            // It has ended by itself.
        }
    }
}
