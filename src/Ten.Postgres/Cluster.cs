using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using Npgsql;
using Ten.Running;

namespace Ten.Postgres;

/// <summary>
/// A cluster in a temporary folder. It listens only on a socket in that folder, or on Windows on loopback with a random password.
/// </summary>
internal sealed class Cluster(string binaries, RunContext context) : IAsyncDisposable
{
    private const string Role = "ten";

    /// <summary>A socket's whole path must fit in about 100 bytes.</summary>
    private const int LongestParent = 50;

    /// <summary>Waits for Ten's end of a pipe to close, so that the cluster goes even if Ten is killed.</summary>
    private const string Watchdog = """trap '' INT TERM HUP; read -r _; [ -d "$2" ] || exit; "$1" stop -D "$2/data" -m immediate >/dev/null 2>&1; rm -rf "$2" """;

    /// <summary>Runs its arguments in a process group of their own, which a signal to Ten's group spares. macOS has no setsid.</summary>
    private const string Detached = """
        command -v setsid >/dev/null && exec setsid "$@"
        command -v perl >/dev/null && exec perl -e 'setpgrp; exec @ARGV' "$@"
        exec "$@"
        """;

    /// <summary>PostgreSQL refuses to run as root. The user 'postgres' would do too, but it owns the machine's real databases.</summary>
    private static readonly string User = Environment.IsPrivilegedProcess && !OperatingSystem.IsWindows() ? "nobody" : "";

    private string? _folder;
    private Process? _watchdog;

    private string Data => Path.Combine(_folder ?? "", "data");

    /// <returns>The connection string.</returns>
    public async Task<string> StartAsync(CancellationToken cancel)
    {
        var folder = _folder = await MakeFolderAsync();
        var connection = new NpgsqlConnectionStringBuilder { Host = folder, Port = NpgsqlConnection.DefaultPort, Username = Role };
        string[] access = ["--auth=trust"];
        if (OperatingSystem.IsWindows())
        {
            (connection.Host, connection.Port, connection.Password) = ("127.0.0.1", FreePort(), RandomNumberGenerator.GetHexString(32));
            await File.WriteAllTextAsync(Path.Combine(folder, "password"), connection.Password, cancel);
            access = ["--auth=scram-sha-256", "--pwfile", Path.Combine(folder, "password")];
        }
        else
        {
            string[] waiting = ["/bin/sh", "-c", Watchdog, "sh", Binaries.Program(binaries, "pg_ctl"), folder];
            var watchdog = StartInfo("/bin/sh", ["-c", Detached, "sh", .. waiting]);
            watchdog.RedirectStandardInput = true;
            _watchdog = Process.Start(watchdog);
        }

        // The C locale sorts alike on every machine.
        await RunAsync("initdb", ["-D", Data, "-U", Role, "--encoding=UTF8", "--locale=C", "--no-sync", .. access], cancel);
        await File.AppendAllTextAsync(Path.Combine(Data, "postgresql.conf"), FormattableString.Invariant($"""

            listen_addresses = '{(OperatingSystem.IsWindows() ? connection.Host : "")}'
            port = {connection.Port}
            unix_socket_directories = '{(OperatingSystem.IsWindows() ? "" : folder)}'
            fsync = off
            full_page_writes = off

            """), cancel);
        // Not cancelled: a server that is still starting cannot yet be told to stop.
        await RunAsync("pg_ctl", ["start", "-w", "-D", Data, "-l", Path.Combine(folder, "log")], CancellationToken.None);
        return connection.ConnectionString;
    }

    public async ValueTask DisposeAsync()
    {
        if (_folder is null) return;
        try
        {
            if (File.Exists(Path.Combine(Data, "postmaster.pid")))
                await context.RunProcessAsync(StartInfo(Binaries.Program(binaries, "pg_ctl"), "stop", "-w", "-D", Data, "-m", "immediate"), CancellationToken.None);
            if (_watchdog is null) Directory.Delete(_folder, recursive: true);
        }
        finally
        {
            using var watchdog = _watchdog;
            watchdog?.StandardInput.Close();
            if (watchdog is not null) await watchdog.WaitForExitAsync();
            (_folder, _watchdog) = (null, null);
        }
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private static ProcessStartInfo StartInfo(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { UserName = User, WorkingDirectory = Path.GetPathRoot(program) };
        // PGPORT and the like describe some other server.
        foreach (var name in start.Environment.Keys.Where(name => name.StartsWith("PG", StringComparison.Ordinal)).ToList())
            start.Environment.Remove(name);
        (start.Environment["LC_ALL"], start.Environment["TZ"]) = ("C", "UTC");
        if (!OperatingSystem.IsWindows())
            start.Environment["PATH"] = $"{Environment.GetEnvironmentVariable("PATH")}:/usr/bin:/bin".TrimStart(':');
        return start;
    }

    private async Task<string> MakeFolderAsync()
    {
        if (OperatingSystem.IsWindows()) return Directory.CreateTempSubdirectory("ten-pg-").FullName;
        var refusal = "";
        // The server's user makes the folder, and may be shut out of root's own temporary one.
        foreach (var parent in new[] { Path.GetTempPath(), "/tmp" }.Where(parent => parent.Length <= LongestParent && parent.All(c => char.IsAsciiLetterOrDigit(c) || c is '/' or '-' or '_' or '.')))
        {
            var folder = Path.Combine(parent, "ten-pg-" + RandomNumberGenerator.GetHexString(12, lowercase: true));
            var made = await context.RunProcessAsync(StartInfo("/bin/sh", "-c", "mkdir -m 700 \"$0\"", folder), CancellationToken.None);
            if (made.ExitCode == 0) return folder;
            refusal = made.Errors.Trim();
        }
        throw new RunException($"No temporary folder could be made for PostgreSQL: {refusal}. Set TMPDIR to a folder that any user can write to.");
    }

    private async Task RunAsync(string program, string[] arguments, CancellationToken cancel)
    {
        var result = await context.RunProcessAsync(StartInfo(Binaries.Program(binaries, program), arguments), cancel);
        if (result.ExitCode == 0) return;
        var log = Path.Combine(_folder ?? "", "log");
        throw new RunException($"PostgreSQL's {program} in {binaries} failed{(User.Length > 0 ? $" as the user '{User}'" : "")}: {result.Errors.Trim()} "
            + (File.Exists(log) ? await File.ReadAllTextAsync(log, cancel) : ""));
    }
}
