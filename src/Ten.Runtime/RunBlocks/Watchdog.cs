using System.Diagnostics;

namespace Ten.Running;

/// <summary>
/// Ends a process group if Ten ends first, however it ends. It is a shell that waits on a pipe from Ten, which the system closes
/// even after SIGKILL.
/// </summary>
internal sealed class Watchdog : IDisposable
{
    /// <summary>Ten writes the group's number and nothing more, so the second read returns when Ten has gone.</summary>
    private const string Script = """
        trap '' INT TERM HUP
        read -r group || exit
        read -r _
        kill -s KILL -- "-$group"
        [ -z "$1" ] || rm -rf "$1"
        """;

    private readonly Process _shell;

    private Watchdog(Process shell) => _shell = shell;

    /// <param name="groupLeader">Puts the shell in a group of its own, or a signal to Ten's whole group would end it too.</param>
    /// <param name="scratch">A temporary folder to remove along with the group.</param>
    public static Watchdog? Start(string[] groupLeader, string? scratch)
    {
        if (groupLeader is not [var program, .. var arguments]) return null;
        var start = new ProcessStartInfo(program, [.. arguments, "/bin/sh", "-c", Script, "ten-watchdog", scratch ?? ""])
        {
            WorkingDirectory = "/",
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        return Process.Start(start) is { } shell ? new Watchdog(shell) : null;
    }

    public void Watch(int group)
    {
        try
        {
            _shell.StandardInput.BaseStream.Write(Encoding.ASCII.GetBytes(group.ToString(CultureInfo.InvariantCulture) + "\n"));
        }
        catch (IOException)
        {
            // There is no shell on this machine. The block still runs, and its time limit holds.
        }
    }

    /// <summary>Sends the shell away, and leaves the group alone.</summary>
    public void Dispose()
    {
        _shell.Kill();
        _shell.StandardInput.BaseStream.Dispose();
        _shell.StandardOutput.Dispose();
        _shell.StandardError.Dispose();
        _shell.Dispose();
    }
}
