using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Ten.EndToEnd.RunBlocks;

public class SampleRunTests(Browser browser) : IClassFixture<Browser>
{
    [Fact]
    public async Task The_sample_exports_with_neither_Python_nor_PostgreSQL()
    {
        using var output = new ScratchFolder();
        // Ten would find PostgreSQL in its usual folder without a PATH, so the variable names no server either.
        var (code, printed) = await Command.Run(SampleApp.Folder, [Command.Dotnet, .. SampleApp.Command("export", "--output", output.Root)[1..]],
            new() { ["PATH"] = "", ["TEN_POSTGRES"] = "none" });
        Assert.True(code == 0, printed);
        Assert.Contains("after 8.6 min", output["blog/how-long-to-wait.html"]);
        Assert.Contains("<td>Silver Needle</td>", output["blog/the-tea-shelf-in-sql.html"]);
    }

    [PlaygroundFact]
    public async Task The_playground_runs_queries_shows_errors_and_resets()
    {
        using var server = new Command(SampleApp.Folder, SampleApp.Command("serve", "--port", "0"), new() { ["TEN_POSTGRES"] = null });
        var page = await browser.Open();
        await page.GotoAsync(new Uri(await server.Address(), "/_ten/postgres").ToString());
        async Task<string> Press(string button, string sql = "")
        {
            await page.GetByLabel("Query").FillAsync(sql);
            await page.GetByRole(AriaRole.Button, new() { Name = button }).ClickAsync();
            return await page.Locator("#result[aria-busy=false]").InnerTextAsync();
        }

        Assert.Contains("6 rows changed", await Press("Run", "delete from pot"));
        Assert.Contains("<b>0", await Press("Run", "select '<b>' || count(*) from pot"));
        Assert.Contains("relation \"coffee\" does not exist", await Press("Run", "select * from coffee"));
        await Press("Reset");
        Assert.Contains("<b>6", await Press("Run", "select '<b>' || count(*) from pot"));

        // Not even SIGKILL leaves the cluster behind.
        var folder = Regex.Match(await Press("Run", "show data_directory"), "(/.*)/data").Groups[1].Value;
        var postmaster = File.ReadLines($"{folder}/data/postmaster.pid").First();
        await server.Signal("KILL");
        await Eventually.Holds(() => Assert.False(Directory.Exists(folder) || Interpreters.IsRunning(postmaster)));
    }

    private sealed class PlaygroundFactAttribute : FactAttribute
    {
        public PlaygroundFactAttribute() => Skip = Browser.SkipReason ?? Interpreters.SkipWithout("postgres");
    }
}
