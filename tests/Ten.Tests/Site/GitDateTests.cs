using System.Diagnostics;

namespace Ten.Tests.Site;

public class GitDateTests
{
    private const string Settings = "base_url = 'https://example.org/'\npublishing.updated = 'git'\n";

    private static TestSite Site()
    {
        var site = new TestSite
        {
            ["site.toml"] = Settings,
            ["content/_index.md"] = "---\nsort_by: updated\n---",
            ["content/thé vert.md"] = "---\ndate: 2019-01-01\n---\nGreen",
            ["content/b.md"] = "Black",
            ["content/own.md"] = "---\nupdated: 2018-02-02\n---",
            ["templates/homepage.html"] = "{{ for p in section.pages }}{{ p.slug }}={{ p.updated?.year }} {{ end }}",
        };
        Git(site, "init");
        Commit(site, 2020);
        return site;
    }

    private static void Git(TestSite site, string arguments)
    {
        var start = new ProcessStartInfo("git", "-c user.name=a -c user.email=a@example.org -c commit.gpgsign=false " + arguments)
        {
            WorkingDirectory = site.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var git = Process.Start(start)!;
        var errors = git.StandardError.ReadToEnd();
        git.WaitForExit();
        Assert.True(git.ExitCode == 0, errors);
    }

    private static void Commit(TestSite site, int year)
    {
        Git(site, "add --all content");
        Git(site, $"commit -qm Edit --date={year}-05-06T10:00:00+02:00");
    }

    [Fact]
    public async Task A_page_has_the_date_of_the_last_commit_that_changed_its_text()
    {
        using var site = Site();
        Assert.Equal("b=2020 thé-vert=2020 own=2018 ", await site.Exported("index.html"));

        site["content/thé vert.md"] += " tea";
        Commit(site, 2021);
        Git(site, "mv content/b.md content/c.md");
        Commit(site, 2022);
        Git(site, "mv content/c.md content/d.md");
        site["content/b.md"] = "Another";
        Commit(site, 2023);
        site["content/new.md"] = "";
        Assert.Equal("b=2023 thé-vert=2021 d=2020 own=2018 new= ", await site.Exported("index.html"));
        Assert.All(["sitemap.xml", "atom.xml", "thé-vert.html"], path => Assert.Contains("2021-05-06T10:00:00+02:00", site["build/" + path]));

        // The files are as they were at the last export.
        Commit(site, 2024);
        Assert.StartsWith("new=2024", await site.Exported("index.html"));
        await using var served = await site.Serve();
        Assert.StartsWith("new=2024", await served.Text("/"));
    }

    [Fact]
    public async Task A_shallow_clone_gives_one_warning_and_no_false_date()
    {
        using var site = Site();
        site["content/own.md"] += "\nMore";
        Commit(site, 2021);
        site["content/b.md"] = "Newer";
        Commit(site, 2022);
        Git(site, "clone -q --depth 2 --no-local --no-checkout . shallow");
        Directory.Move(site.PathOf(".git"), site.PathOf(".whole"));
        Directory.Move(site.PathOf("shallow/.git"), site.PathOf(".git"));

        (await site.Run("export")).Lines.Are("site.toml(2,22): warning TEN017 ... shallow", "Exported");
        Assert.Equal("b=2022 thé-vert= own=2018 ", site["build/index.html"]);
    }

    [Fact]
    public async Task Without_a_commit_there_is_one_warning()
    {
        using var site = new TestSite { ["site.toml"] = Settings, ["content/a.md"] = "" };
        Git(site, "init");
        (await site.Run("export")).Lines.Are("site.toml(2,22): warning TEN017 ... Commit the site's files", "Exported");
    }

    [Fact]
    public async Task Translations_that_are_older_than_their_originals_are_listed()
    {
        using var site = Site();
        (site["site.toml"], site["content/b.fr.md"], site["content/own.fr.md"]) = (Settings + "languages.fr = {}", "Noir", "");
        Commit(site, 2021);
        site["content/b.md"] = "Newer";
        Commit(site, 2022);
        Assert.EndsWith("has 1 page older than the original:\n  content/b.fr.md\n", (await site.Run("translations")).Output);
    }
}
