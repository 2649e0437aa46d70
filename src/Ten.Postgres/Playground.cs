using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;
using Ten.Running;

namespace Ten.Postgres;

/// <summary>
/// The page at <c>/_ten/postgres</c>, with a database that lasts until it is reset. Ten has already refused other machines and origins.
/// </summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001", Justification = "It lasts as long as the process, and its semaphore never makes a wait handle.")]
internal sealed class Playground(PostgresRunner runner)
{
    private const string TokenHeader = "Ten-Token";

    private readonly string _token = RandomNumberGenerator.GetHexString(32);
    private readonly SemaphoreSlim _gate = new(1);
    private ScratchDatabase? _database;

    public async Task HandleAsync(HttpContext http, RunContext site)
    {
        var (request, response) = (http.Request, http.Response);
        var (status, html) = HttpMethods.IsGet(request.Method) ? (StatusCodes.Status200OK, await PageAsync(response))
            : !HttpMethods.IsPost(request.Method) ? (StatusCodes.Status405MethodNotAllowed, Error("Use GET or POST."))
            : !CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(request.Headers[TokenHeader].ToString()), Encoding.UTF8.GetBytes(_token))
                ? (StatusCodes.Status403Forbidden, Error("This page is from another run of the server. Reload it."))
            : !site.Allows("sql") ? (StatusCodes.Status403Forbidden, Error("This site does not allow sql to run. Add \"sql\" to allow under [run] in site.toml."))
            : (StatusCodes.Status200OK, await AnswerAsync(request, site, http.RequestAborted));
        (response.StatusCode, response.ContentType) = (status, "text/html; charset=utf-8");
        await response.WriteAsync(html, http.RequestAborted);
    }

    private static string Error(string message) => Html.Format($"<pre class=\"error\" role=\"alert\">{message}</pre>").ToString();

    private async Task<string> PageAsync(HttpResponse response)
    {
        var nonce = RandomNumberGenerator.GetHexString(32);
        response.Headers.ContentSecurityPolicy = $"default-src 'none'; connect-src 'self'; img-src data:; script-src 'nonce-{nonce}'; style-src 'nonce-{nonce}'; frame-ancestors 'none'";
        using var page = new StreamReader(typeof(Playground).Assembly.GetManifestResourceStream("playground.html") ?? Stream.Null);
        return (await page.ReadToEndAsync()).Replace("$TOKEN", _token, StringComparison.Ordinal).Replace("$NONCE", nonce, StringComparison.Ordinal);
    }

    private async Task<string> AnswerAsync(HttpRequest request, RunContext site, CancellationToken cancel)
    {
        using var body = new StreamReader(request.Body);
        var (sql, isReset) = (await body.ReadToEndAsync(cancel), request.Query.ContainsKey("reset"));
        if (!isReset && string.IsNullOrWhiteSpace(sql)) return "<p>Type a query first.</p>";
        await _gate.WaitAsync(cancel);
        try
        {
            var wasLost = _database is { IsOpen: false };
            if (isReset || _database is not { IsOpen: true })
            {
                if (Interlocked.Exchange(ref _database, null) is { } old) await old.DisposeAsync();
                _database = await runner.OpenAsync(site, cancel);
            }
            if (isReset) return "<p>The database is as the seed makes it.</p>";

            using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancel);
            limit.CancelAfter(site.Timeout);
            var result = await _database.RunAsync(sql, limit.Token);
            var messages = result.ExitCode != 0 ? Error(result.Errors) : result.Errors.Length > 0 ? Html.Format($"<pre>{result.Errors}</pre>").ToString() : "";
            return (wasLost ? "<p>The connection was lost, so the database was reset.</p>" : "") + (result.Output + messages is { Length: > 0 } shown ? shown : "<p>Done.</p>");
        }
        catch (RunException fault)
        {
            return Error(fault.Message);
        }
        catch (OperationCanceledException) when (!cancel.IsCancellationRequested)
        {
            return Error($"The query was ended at the time limit of {site.Timeout.TotalSeconds} s, which timeout under [run] in site.toml sets.");
        }
        finally
        {
            _gate.Release();
        }
    }
}
