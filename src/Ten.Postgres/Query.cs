using System.Globalization;
using System.Text;
using Npgsql;
using Ten.Running;

namespace Ten.Postgres;

/// <summary>Runs SQL up to its first error, and gives its rows as tables and the server's notices and error as text.</summary>
internal static class Query
{
    public static async Task<RunResult> RunAsync(NpgsqlConnection connection, string sql, int limit, CancellationToken cancel)
    {
        var (html, notices, failure) = (new StringBuilder(), new StringBuilder(), "");
        var (start, changed) = (0, (long?)null);
        void Note(object sender, NpgsqlNoticeEventArgs said)
        {
            if (notices.Length < limit / 2)
                notices.Append(said.Notice.InvariantSeverity).Append(": ").Append(said.Notice.MessageText).Append('\n');
        }

        connection.Notice += Note;
        try
        {
            foreach (var statement in Statements.In(sql))
            {
                start = statement.Start;
                // As text, every type is spelled as psql spells it.
                await using var command = new NpgsqlCommand(statement.Text, connection) { AllResultTypesAreUnknown = true };
                await using var reader = await command.ExecuteReaderAsync(cancel);
                if (reader.FieldCount > 0) html.Append(await ResultTable.WriteAsync(reader, limit - html.Length, cancel));
                // A deferred constraint fails only now.
                await reader.CloseAsync();
                if (reader.RecordsAffected >= 0) changed = (changed ?? 0) + reader.RecordsAffected;
            }
        }
        catch (PostgresException error)
        {
            cancel.ThrowIfCancellationRequested();
            failure = Describe(error, sql, start);
        }
        catch (Exception fault) when (fault is NpgsqlException or NotSupportedException or InvalidOperationException)
        {
            cancel.ThrowIfCancellationRequested();
            throw new RunException($"PostgreSQL could not run line {LineAt(sql, start) + 1}: {fault.Message.TrimEnd('.')}. Use plain SQL, without COPY to or from the client.");
        }
        finally
        {
            connection.Notice -= Note;
        }
        if (html.Length == 0 && changed is { } count)
            html.Append(CultureInfo.InvariantCulture, $"<p>{ResultTable.Rows(count)} changed</p>");
        return new() { Output = html.ToString(), IsHtml = true, Errors = notices + failure, ExitCode = failure.Length == 0 ? 0 : 1 };
    }

    /// <summary>An error much as psql prints it.</summary>
    /// <param name="start">Of the statement, from which the error's position counts.</param>
    private static string Describe(PostgresException error, string sql, int start)
    {
        var line = LineAt(sql, start + Math.Max(0, error.Position - 1));
        return string.Create(CultureInfo.InvariantCulture, $"{error.InvariantSeverity}: {error.MessageText}\nLINE {line + 1}: {sql.Split('\n')[line].Trim()}")
            + (error.Detail is { } detail ? $"\nDETAIL: {detail}" : "") + (error.Hint is { } hint ? $"\nHINT: {hint}" : "");
    }

    private static int LineAt(string sql, int offset) => sql.AsSpan(0, Math.Min(sql.Length, offset)).Count('\n');
}
