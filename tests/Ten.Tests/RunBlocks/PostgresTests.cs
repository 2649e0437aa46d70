using System.Diagnostics;
using System.Text.RegularExpressions;
using Ten.Postgres;
using static Ten.Tests.RunBlocks.RunSites;

namespace Ten.Tests.RunBlocks;

public class PostgresTests
{
    private static TestSite Site(string page, string settings = "")
    {
        var site = With("sql", page, $"max_output = 2000\n[postgres]\nseed = \"db/seed.sql\"\n{settings}");
        site["db/seed.sql"] = "create table tea (name text, grams int);\ninsert into tea values ('<b>Oolong', 5), ('NULL', null);";
        site.Configure = options => options.UsePostgres();
        return site;
    }

    private static string Sql(string code, string options = "") => Fence($"sql run hide=code {options}", code);

    [NeedsFact("postgres")]
    public async Task Each_page_runs_in_order_in_a_fresh_database_on_a_cluster_that_is_then_removed()
    {
        using var site = Site(Sql("insert into tea values ('Sencha', 4)") + Sql("select * from tea; select true, timestamptz '2024-03-01 12:00+02', array[1, 2]")
            + Sql("select 1;\nselect nope\nfrom tea", "fails") + Sql("select generate_series(1, 5000)") + Sql("do $$ begin raise notice 'hi'; end $$"));
        site["content/b.md"] = Sql("select count(*) * 100 from tea") + Sql("show data_directory");
        var html = await site.Exported("a.html");
        Assert.All(
        [
            "1 row changed", "<td>&lt;b&gt;Oolong</td><td class=\"number\">5</td>", "<td>NULL</td><td class=\"number\"><i class=\"null\">NULL</i></td>", "<td>Sencha</td>",
            "<td>t</td><td>2024-03-01 10:00:00+00</td><td>{1,2}</td>", "ERROR: column &quot;nope&quot; does not exist\nLINE 2: select nope", " of 5,000 rows", "NOTICE: hi",
        ], text => Assert.Contains(text, html));
        Assert.Contains(">200<", site["build/b.html"]);
        Assert.False(Directory.Exists(Assert.Single(Regex.Matches(site["build/b.html"], "<td>(/.*)/data</td>")).Groups[1].Value));

        await site.Export("--frozen");
        site["db/seed.sql"] += "\n";
        Assert.Equal(7, (await site.Failure("--frozen")).Length);
    }

    [NeedsFact("postgres")]
    public async Task An_error_or_the_time_limit_ends_a_pages_blocks()
    {
        using var site = Site(Sql("select 1 / 0") + Sql("select 2 / 0"));
        site["content/b.md"] = Sql("select pg_sleep(600)", "timeout=1");
        (await site.Failure()).Are("content/a.md(1,1): error TEN051 ... division by zero", "content/b.md(1,1): error TEN051 ... time limit");
        site.Delete("content/b.md");
        site["db/seed.sql"] = "select 1;\ncreate tabel x";
        (await site.Failure()).Are("content/a.md(1,1): error TEN051: The seed 'db/seed.sql' failed ... LINE 2");
    }

    [NeedsFact("postgres")]
    public async Task A_version_that_is_not_installed_is_named()
    {
        using var site = Site(Sql("select 1"), "version = 999");
        (await site.Failure()).Are("content/a.md(1,1): error TEN051: PostgreSQL 999 was not found ... only ");
    }

    [NeedsFact("postgres")]
    public async Task Ten_starts_and_stops_a_named_server_and_leaves_its_databases_as_they_were()
    {
        var (variable, home) = ($"TEN_TEST_{Guid.NewGuid():N}", $"/tmp/ten-test-{Guid.NewGuid():N}");
        string[] asUser = Environment.IsPrivilegedProcess ? ["setpriv", "--reuid=nobody", "--regid=65534", "--clear-groups"] : [];
        string[] control = [.. asUser, $"{Interpreters.Postgres}/pg_ctl", "-w", "-D", home];
        static string Toml(string[] words) => $"[{string.Join(", ", words.Select(word => $"'{word}'"))}]";
        static async Task<int> Run(string[] words)
        {
            using var process = Process.Start(new ProcessStartInfo(words[0], words[1..]) { WorkingDirectory = "/", RedirectStandardOutput = true, RedirectStandardError = true });
            await (process ?? throw new InvalidOperationException()).WaitForExitAsync();
            return process.ExitCode;
        }
        const string Query = "select current_database(), count(*) from tea; select 'B' < 'a', current_setting('application_name')";
        using var site = Site(Sql(Query), $"""
            connection_env = "{variable}"
            start = {Toml([.. control, "-l", $"{home}/log", "-o", $"-k {home} -h \"\" -F", "start"])}
            stop = {Toml([.. control, "stop"])}
            """);
        (await site.Failure()).Are($"content/a.md(1,1): error TEN051 ... {variable} is not set");
        try
        {
            Assert.Equal(0, await Run([.. control, "-o", "-U me -A trust --no-sync --locale=C -E UTF8 --locale-provider=icu --icu-locale=de", "init"]));
            var databases = Directory.GetDirectories($"{home}/base").Order();
            var url = $"postgresql://me@/postgres?host={home}&application_name=tea%20site&connect_timeout=60&channel_binding=prefer";
            Environment.SetEnvironmentVariable(variable, url);
            Assert.Matches("<td>ten_scratch_\\w+</td><td class=\"number\">2<", await site.Exported("a.html"));
            // In the server's own ICU locale, a comes before B.
            Assert.Contains("<td>t</td><td>tea site</td>", site["build/a.html"]);
            Assert.False(File.Exists($"{home}/postmaster.pid"));
            Assert.Equal(databases, Directory.GetDirectories($"{home}/base").Order());

            site["site.toml"] += "version = 999";
            (await site.Failure()).Are("content/a.md(1,1): error TEN051 ... but site.toml asks for 999");
            Assert.False(File.Exists($"{home}/postmaster.pid"));
        }
        finally
        {
            await Run([.. control, "-m", "immediate", "stop"]);
            if (Directory.Exists(home)) Directory.Delete(home, recursive: true);
        }
    }

    [Theory]
    [InlineData("a; b;; -- c;", "a", "b")]
    [InlineData("/* ; /* ; */ ; */ a ';''' \";\"; b", "a ';''' \";\"", "b")]
    [InlineData(@"a E'\';' '\'; b$c$ (;); d", @"a E'\';' '\'", "b$c$ (;)", "d")]
    [InlineData("a $f$ ; $$ ; $f$ $1; 'b;", "a $f$ ; $$ ; $f$ $1", "'b;")]
    public void A_script_is_split_only_between_statements(string script, params string[] expected) =>
        Assert.Equal(expected, Statements.In(script).Select(statement => statement.Text));

    [Fact]
    public void A_connection_string_may_be_a_url_and_a_bad_one_is_not_quoted()
    {
        var read = new ServerSettings(null, "DB", "postgres://me:p%40ss@db.example:6000/app?sslmode=verify-full").ParseConnection();
        Assert.Equal(("db.example", 6000, "me", "p@ss", "app", Npgsql.SslMode.VerifyFull), (read.Host, read.Port, read.Username, read.Password, read.Database, read.SslMode));
        Assert.DoesNotContain("hunter2", Assert.Throws<Ten.Running.RunException>(new ServerSettings(null, "DB", "hunter2=x").ParseConnection).Message);
    }

    [Theory]
    [InlineData("postgresql://db/app?channel_binding=require&sslmode=require", "Host=db;Database=app;Channel Binding=Require;SSL Mode=Require")]
    [InlineData("postgresql:///app?host=/run/pg&port=6000&user=me", "Database=app;Host=/run/pg;Port=6000;Username=me")]
    [InlineData("postgresql://%2Frun%2Fpg?dbname=app&password=a+b;c", "Host=/run/pg;Database=app;Password=\"a+b;c\"")]
    [InlineData("postgres://me:a?b#c@[::1]:6000", "Username=me;Password=a?b#c;Host=::1;Port=6000")]
    [InlineData("postgres://a:1,[::1],c:3/?target_session_attrs=read-write", "Host=a:1,[::1]:5432,c:3;Target Session Attributes=read-write")]
    [InlineData("postgres://db?target_session_attrs=read-write&client_encoding=latin1", "Host=db")]
    [InlineData("postgres://db?connect_timeout=5000&options=-c%20work_mem%3D8MB", "Host=db;Timeout=1024;Options=\"-c work_mem=8MB\"")]
    [InlineData("postgres://db?sslrootcert=system", "Host=db;SSL Mode=VerifyFull")]
    [InlineData("postgres://db?sslrootcert=ca.pem&gssencmode=disable", "Host=db;Root Certificate=ca.pem;GSS Encryption Mode=Disable")]
    [InlineData("postgres://db?keepalives=1&keepalives_idle=9&require_auth=scram-sha-256", "Host=db;TCP Keepalive=True;TCP Keepalive Time=9;Require Auth=ScramSHA256")]
    [InlineData("postgres://db?Timeout=5", "Host=db;Timeout=5")]
    public void A_url_is_read_as_psql_reads_it(string url, string expected) =>
        Assert.True(new Npgsql.NpgsqlConnectionStringBuilder(expected).EquivalentTo(Parse(url)), Parse(url).ConnectionString);

    [Theory]
    [InlineData("postgres://me:hunter2@db?sslcrl=a.crl", "the parameter 'sslcrl'")]
    [InlineData("postgres://me:hunter2@db?connect_timeout=soon", "'connect_timeout'")]
    [InlineData("postgres://me:a/b?hunter2=c@db", "no connection string")]
    [InlineData("postgres://me:1/b?hunter2=c@db", "no connection string")]
    public void A_parameter_that_cannot_be_honoured_is_named_and_the_password_is_not(string url, string expected)
    {
        var message = Assert.Throws<Ten.Running.RunException>(() => Parse(url)).Message;
        Assert.Contains(expected, message);
        Assert.DoesNotContain("hunter2", message);
    }

    private static Npgsql.NpgsqlConnectionStringBuilder Parse(string url) => new ServerSettings(null, "DB", url).ParseConnection();

    [Fact]
    public async Task The_playground_needs_its_token_and_the_sites_leave()
    {
        using var site = Site("Text");
        site["site.toml"] = "";
        await using var served = await site.Serve();
        var token = Regex.Match(await served.Text("/_ten/postgres"), "ten-token\" content=\"(\\w+)").Groups[1].Value;
        async Task<string> Post(string sent, string? origin)
        {
            using var request = new HttpRequestMessage(HttpMethod.Post, "/_ten/postgres") { Content = new StringContent("select 1"), Headers = { { "Ten-Token", sent }, { "Origin", origin } } };
            using var response = await served.Client.SendAsync(request);
            Assert.Equal(403, (int)response.StatusCode);
            return await response.Content.ReadAsStringAsync();
        }
        var own = served.Client.BaseAddress?.GetLeftPart(UriPartial.Authority);
        Assert.Contains("only to its own page", await Post(token, "http://example.org"));
        Assert.Contains("another run", await Post("0", own));
        Assert.Contains("does not allow sql", await Post(token, own));
    }
}
