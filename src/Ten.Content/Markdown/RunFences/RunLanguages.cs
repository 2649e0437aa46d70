namespace Ten.Content.Markdown;

/// <summary>The one name under which a language is allowed, run and stored.</summary>
internal static class RunLanguages
{
    public const string Sql = "sql";

    /// <param name="language">A fence's language, or a file's extension.</param>
    public static string NameOf(string language) => language.ToLowerInvariant() switch
    {
        "py" or "python3" => "python",
        "js" or "mjs" or "cjs" or "node" => "javascript",
        "sh" => "shell",
        "cs" or "c#" => "csharp",
        "postgres" or "postgresql" or "pgsql" => Sql,
        var other => other,
    };
}
