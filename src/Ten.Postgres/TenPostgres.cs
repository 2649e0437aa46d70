using Ten.Postgres;

namespace Ten;

/// <summary>Adds PostgreSQL to a site.</summary>
public static class TenPostgres
{
    /// <summary>
    /// Runs <c>sql</c> run blocks on PostgreSQL, as <c>[postgres]</c> in <c>site.toml</c> says, and serves a playground at
    /// <c>/_ten/postgres</c> in development. No server starts until a query needs one.
    /// </summary>
    /// <param name="options">The site's hooks.</param>
    public static void UsePostgres(this TenOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        var runner = new PostgresRunner();
        options.AddRunner("sql", runner);
        options.AddDevelopmentEndpoint("postgres", new Playground(runner).HandleAsync);
    }
}
