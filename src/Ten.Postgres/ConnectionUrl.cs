using System.Globalization;
using System.Text.RegularExpressions;
using Npgsql;
using Ten.Running;

namespace Ten.Postgres;

/// <summary>Reads a URL as libpq does. Npgsql takes none, and has other names for the parameters.</summary>
internal static partial class ConnectionUrl
{
    /// <summary>The most that Npgsql accepts, in seconds.</summary>
    private const int LongestTimeout = 1024;

    /// <summary>Null for text that is no URL.</summary>
    /// <param name="variable">The environment variable that holds it, for messages.</param>
    public static NpgsqlConnectionStringBuilder? Read(string text, string variable)
    {
        if (Url().Match(text.Trim()) is not { Success: true } url) return null;

        var parameters = ParametersOf(url);
        var builder = new NpgsqlConnectionStringBuilder();
        SetHosts(builder, parameters);
        foreach (var (name, value) in parameters)
        {
            try
            {
                Set(builder, name, value);
            }
            // An @ this far in may end a password that holds a slash, and the name would be a piece of it.
            catch (Exception fault) when (fault is ArgumentException or FormatException or OverflowException && !IsInDoubt(url))
            {
                throw new RunException($"Ten cannot use the parameter '{name}' of the URL in {variable}. Correct it, or take it out.");
            }
        }
        return builder;
    }

    private static bool IsInDoubt(Match url) => !url.Groups["user"].Success && url.Value.Contains('@', StringComparison.Ordinal);

    /// <summary>Each part of the URL is a parameter too, and the query has the last word.</summary>
    private static Dictionary<string, string> ParametersOf(Match url)
    {
        var parameters = new Dictionary<string, string>();
        void Add(string name, string value)
        {
            if (value.Length > 0) parameters[Uri.UnescapeDataString(name)] = Uri.UnescapeDataString(value);
        }

        foreach (var name in new[] { "user", "password", "dbname" }) Add(name, url.Groups[name].Value);
        var hosts = url.Groups["hosts"].Value.Split(',').Select(host => HostAndPort().Match(host)).ToList();
        foreach (var name in new[] { "host", "port" }) Add(name, string.Join(',', hosts.Select(host => host.Groups[name].Value)));
        foreach (var pair in url.Groups["query"].Value.Split('&', StringSplitOptions.RemoveEmptyEntries))
        {
            if (pair.Split('=', 2) is not [var name, var value]) throw new FormatException();
            Add(name, value);
        }
        return parameters;
    }

    private static void SetHosts(NpgsqlConnectionStringBuilder builder, Dictionary<string, string> parameters)
    {
        var hosts = (parameters.GetValueOrDefault("host") ?? parameters.GetValueOrDefault("hostaddr") ?? "localhost").Split(',');
        var ports = parameters.GetValueOrDefault("port", "").Split(',');
        if (ports.Length != 1 && ports.Length != hosts.Length) throw new FormatException();
        int PortOf(int index) => ports[ports.Length == 1 ? 0 : index] is { Length: > 0 } port ? Number(port) : NpgsqlConnection.DefaultPort;

        if (hosts is [var only])
        {
            builder.Host = only;
            if (ports[0].Length > 0) builder.Port = PortOf(0);
            // Npgsql takes it only for a choice of hosts. A server that cannot write refuses the scratch database anyway.
            parameters.Remove("target_session_attrs");
            return;
        }

        var names = hosts.Select(host => host.Contains(':', StringComparison.Ordinal) ? $"[{host}]" : host);
        builder.Host = string.Join(',', names.Select((host, index) => FormattableString.Invariant($"{host}:{PortOf(index)}")));
    }

    private static void Set(NpgsqlConnectionStringBuilder builder, string name, string value)
    {
        switch (name)
        {
            case "host" or "hostaddr" or "port":
            // These change neither a result nor how safe the connection is.
            case "client_encoding" or "sslcompression" or "sslsni" or "keepalives_count" or "tcp_user_timeout":
                break;
            case "connect_timeout":
                builder.Timeout = Math.Clamp(Number(value), 0, LongestTimeout);
                break;
            case "fallback_application_name":
                builder.ApplicationName ??= value;
                break;
            case "keepalives":
                builder.TcpKeepAlive = Number(value) != 0;
                break;
            case "load_balance_hosts":
                builder.LoadBalanceHosts = value == "random";
                break;
            case "ssl" when value == "true":
                if (builder.SslMode < SslMode.Require) builder.SslMode = SslMode.Require;
                break;
            case "sslrootcert" when value == "system":
                builder.SslMode = SslMode.VerifyFull;
                break;
            case "require_auth":
                builder.RequireAuth = value.Replace("scram-sha-256", "ScramSHA256", StringComparison.Ordinal);
                break;
            case "sslmode":
                builder[name] = value.Replace("-", "", StringComparison.Ordinal);
                break;
            default:
                builder[NpgsqlName(name)] = value;
                break;
        }
    }

    /// <summary>Npgsql's own names pass as they are.</summary>
    private static string NpgsqlName(string name) => name switch
    {
        "user" => "Username",
        "dbname" => "Database",
        "application_name" => "Application Name",
        "channel_binding" => "Channel Binding",
        "gssencmode" => "GSS Encryption Mode",
        "krbsrvname" => "Kerberos Service Name",
        "keepalives_idle" => "TCP Keepalive Time",
        "keepalives_interval" => "TCP Keepalive Interval",
        "sslcert" => "SSL Certificate",
        "sslrootcert" => "Root Certificate",
        "target_session_attrs" => "Target Session Attributes",
        _ => name,
    };

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    [GeneratedRegex(
        """
        ^postgres(?:ql)?:// (?: (?<user>[^:/?]*?) (?: :(?<password>[^/]*?) )? @ )? (?<hosts>[^/?@]*)
        (?: /(?<dbname>[^?]*) )? (?: \?(?<query>.*) )? $
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Url();

    [GeneratedRegex(@"^(?:\[(?<host>[^\]]*)\]|(?<host>[^:]*))(?::(?<port>.*))?")]
    private static partial Regex HostAndPort();
}
