namespace Ten.EndToEnd.RunBlocks;

public class PackedRunTests
{
    [NeedsFact("postgres")]
    public async Task A_site_on_the_package_cleans_up_after_a_signal_and_publishes_only_what_is_stored()
    {
        using var site = await PackedSite.Create(package: "Ten.Postgres");
        site["Program.cs"] = "return await TenSite.RunAsync(args, options => options.UsePostgres());\n";
        site["site.toml"] = "[run]\nallow = [\"sql\", \"shell\"]\ntimeout = 600\n";
        site["content/a.md"] = "```sql run\nshow data_directory\n```\n```sh run\ntest -f ../go || { sleep 600 & echo \"$! ${0%/*}\" > ../waiting; wait; }\necho $((6 * 7))\n```\n";
        await site.Build();

        foreach (var signal in new[] { "INT", "TERM", "HUP", "KILL" })
        {
            // A shell starts its background jobs with SIGINT ignored, which the app would inherit from the test run.
            using var export = new Command(site.Root, ["perl", "-e", "$SIG{INT} = $SIG{HUP} = 'DEFAULT'; exec @ARGV", "dotnet", PackedSite.App, "export", "--rerun"], new() { ["TEN_POSTGRES"] = null });
            await Eventually.Holds(() => Assert.True(site.Has("waiting") && site["waiting"].EndsWith('\n'), export.Output));
            var cluster = System.Text.RegularExpressions.Regex.Match(site["runs/" + Assert.Single(site.Files("runs"))], "<td>(/.*)/data").Groups[1].Value;
            var (postmaster, block) = (File.ReadLines($"{cluster}/data/postmaster.pid").First(), site["waiting"].Trim().Split(' ', 2));
            await export.Signal(signal);
            Assert.NotEqual(0, await export.Exit());
            void IsClean() =>
                Assert.False(Directory.Exists(cluster) || Directory.Exists(block[1]) || site.Has("build/a.html"), export.Output);
            // After the other two, it is the watchdogs that clean up.
            if (signal is "INT" or "TERM") IsClean();
            await Eventually.Holds(IsClean);
            await Eventually.Holds(() => Assert.False(Interpreters.IsRunning(postmaster) || Interpreters.IsRunning(block[0])));
            site.Delete("waiting");
        }

        string[] publish = ["dotnet", "publish", "--no-build", "-c", "Debug", "-tl:off", "-o", "out"];
        Assert.Contains("error TEN051: A run block's result, 'runs/shell-", (await Command.Run(site.Root, publish)).Output);
        site["go"] = "";
        await site.Run("export");
        await Command.Succeed(site.Root, publish);
        using var server = new Command(site.Root, ["dotnet", "out/Site.dll", "serve", "--port", "0"]);
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = await server.Address() };
        Assert.Contains("<samp>42", await client.GetStringAsync("/a.html"));
        Assert.Equal(404, (int)(await client.GetAsync("/_ten/postgres")).StatusCode);

        site.Delete("out/ten-site/runs");
        var (code, output) = await Command.Run(site.Root, ["dotnet", "out/Site.dll", "export", "--output", "again"]);
        Assert.Equal((1, true), (code, output.Contains("only a site in development runs code")));
    }
}
