using System.Globalization;
using System.Text;
using Npgsql;
using Ten.Running;

namespace Ten.Postgres;

/// <summary>Runs SQL, and gives its rows as tables and the server's notices and error as text.</summary>
internal static class Query
{
    public static async Task<RunResult> RunAsync(NpgsqlConnection connection, string sql, int limit, CancellationToken cancel)
    {
        var (html, messages) = (new StringBuilder(), new StringBuilder());
        void Note(object sender, NpgsqlNoticeEventArgs said)
        {
            if (messages.Length < limit / 2) messages.Append(said.Notice.InvariantSeverity).Append(": ").Append(said.Notice.MessageText).Append('\n');
        }
        RunResult Result(string error) => new() { Output = html.ToString(), IsHtml = true, Errors = messages + error, ExitCode = error.Length == 0 ? 0 : 1 };

        connection.Notice += Note;
        try
        {
            // As text, every type is spelled as psql spells it.
            await using var command = new NpgsqlCommand(sql, connection) { AllResultTypesAreUnknown = true };
            await using var reader = await command.ExecuteReaderAsync(cancel);
            do
            {
                if (reader.FieldCount > 0) html.Append(await ResultTable.WriteAsync(reader, limit - html.Length, cancel));
            }
            while (await reader.NextResultAsync(cancel));
            if (html.Length == 0 && reader.RecordsAffected >= 0) html.Append(CultureInfo.InvariantCulture, $"<p>{ResultTable.Rows(reader.RecordsAffected)} changed</p>");
            return Result("");
        }
        catch (PostgresException error)
        {
            cancel.ThrowIfCancellationRequested();
            return Result(Describe(error, sql));
        }
        catch (Exception fault) when (fault is NpgsqlException or NotSupportedException or InvalidOperationException)
        {
            cancel.ThrowIfCancellationRequested();
            throw new RunException($"PostgreSQL could not run this: {fault.Message.TrimEnd('.')}. Use plain SQL, without COPY to or from the client.");
        }
        finally
        {
            connection.Notice -= Note;
        }
    }

    /// <summary>An error much as psql prints it.</summary>
    public static string Describe(PostgresException error, string sql)
    {
        var text = $"{error.InvariantSeverity}: {error.MessageText}";
        // The position counts from the start of the statement that failed.
        if (error is { Position: > 0, BatchCommand.CommandText: { Length: > 0 } statement } && sql.IndexOf(statement, StringComparison.Ordinal) is >= 0 and var start)
        {
            var line = sql.AsSpan(0, Math.Min(sql.Length, start + error.Position - 1)).Count('\n');
            text += string.Create(CultureInfo.InvariantCulture, $"\nLINE {line + 1}: {sql.Split('\n')[line].Trim()}");
        }
        return text + (error.Detail is { } detail ? $"\nDETAIL: {detail}" : "") + (error.Hint is { } hint ? $"\nHINT: {hint}" : "");
    }
}
