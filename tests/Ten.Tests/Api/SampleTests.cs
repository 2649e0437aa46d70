using Ten.Api.Reader.Samples;
using Ten.Content.Api;
using Ten.Content.Files;
using Ten.Content.RunBlocks;
using Ten.Disk;
using Ten.Tests.Support;

namespace Ten.Tests.Api;

public class SampleTests
{
    private static TestSite Checked(string page, string settings = "") =>
        new TestSite { ["site.toml"] = "[samples]\ncheck = true\n" + settings, ["content/a.md"] = page }.Documenting(TestLibrary.Pot);

    private static string Fences(params string[] samples) => string.Concat(samples.Select(code => $"```csharp\n{code}\n```\n\n"));

    [Fact]
    public void Samples_compile_as_people_write_them()
    {
        using var site = Checked(Fences(
            "using System.Text;\nvar pot = new Pot();\nawait Task.Delay(pot.Pour(guests));",
            "record Tray(Pot Pot);\nvar tray = new Tray(pot);",
            "public override string ToString() => new StringBuilder().Append(tray.Pot).ToString();",
            "var pot = \"now a name\";\nif (pot.Length > 2) { ... }\nreturn pot;",
            "int Count(Tray tray) { ... }\nvar left = tray.Pot.Pour(...);\nint[] sizes = [1, 2, ...];",
            "public static int Twice(this Pot pot) => pot.Pour(2);",
            "namespace Shop;\npublic class Till : IDisposable { ... }",
            "using var till = new Till();\nvar unused = tray.Pot.Twice();")
            + "<!-- csharp\nvar hidden = 1;\n-->\n" + Fences("hidden++;")
            + "```cs within=\"List<int>\"\nAdd(1);\n```\n\n```c# nocheck\nany.Thing\n```\n\n```csharp error=CS1503\nnew Pot().Pour(\"\");\n```\n",
            "prelude = 'prelude.csx'");
        site["prelude.csx"] = "var guests = 2;";

        site.CheckSamples().Are();
    }

    [Fact]
    public void An_error_stands_where_it_is_written()
    {
        using var site = Checked(
            "> [!NOTE]\n> - One\n>\n>   ```csharp\n>   new Pot().Puor();\n>   ```\n\n{{< include \"_part.md\" as=\"markdown\" >}}\n");
        site["content/_part.md"] = "Text\n\n" + Fences("var a = 1;\nkettle.Boil();");

        site.CheckSamples().Are(
            "content/_part.md(5,1): error TEN072: CS0103 ... prelude ... nocheck",
            "content/a.md(5,15): error TEN072: CS1061 ... Puor");
    }

    [Fact]
    public void So_it_does_in_a_tab_and_in_a_row_of_data()
    {
        var tabs = $"{{{{< tabs >}}}}\n{{{{< tab title=\"A\" >}}}}\n{Fences("new Pott();")}{{{{< /tab >}}}}\n{{{{< /tabs >}}}}\n";
        using var site = Checked(tabs, "[[pages]]\ndata = 'teas.yaml'\nfolder = 'teas'");
        site["data/teas.yaml"] = "- slug: a\n  content: |\n    ```csharp\n    new Pot().Puor();\n    ```\n";

        site.CheckSamples().Are("content/a.md(4,5): error TEN072: CS0246", "data/teas.yaml(4,15): error TEN072: CS1061");
    }

    [Fact]
    public void A_sample_that_the_compiler_does_not_finish_gets_an_error_of_its_own()
    {
        using var site = Checked("");
        var compiler = new SampleCompiler(new SiteLayout(site.Root, new SiteFolders())) { Patience = TimeSpan.Zero };
        var request = new System.Text.StringBuilder().AppendRow("surface", "", "").AppendRow("sample", "var a = 1;", "", "");

        Assert.Contains("did not finish this sample", compiler.Answer(request.ToString()));
    }

    [Fact]
    public void A_run_block_s_result_is_named_after_the_library_only_where_there_is_one()
    {
        using var site = new TestSite { ["site.toml"] = "run.allow = ['csharp']", ["content/a.md"] = "```csharp run\nreturn;\n```" };
        string? Name()
        {
            site.Compile().Are();
            var table = site.App.Table;
            return RunPlan.NamesOf(table.Pages, table.Sources, site.App.Current.Disk.DigestOf).Single();
        }

        var alone = Name();
        site.Documenting(TestLibrary.Pot);
        var first = Name();
        site.Documenting(TestLibrary.Pot.Replace("=> cups", "=> cups + 1"));
        Assert.Distinct([alone, first, Name()]);

        site[ApiFiles.Code] = "";
        Assert.Equal(alone, Name());
    }

    [Theory]
    [InlineData("```csharp error=CS1503\nnew Pot().Pour(2);\n```", "(1,1): error TEN072: CS1503 ... it compiles")]
    [InlineData("```csharp\nvar a = 1;\nvar a = 2;\n```", "(3,5): error TEN072: CS0128")]
    [InlineData("```csharp\nif (true) { ... }\nnew Pot().Pour(1, 2);\n```", "(3,11): error TEN072: CS1501")]
    [InlineData("```csharp\nvar a = (1;\n```", "(2,11): error TEN072: CS1026")]
    [InlineData("```csharp within=\"Kettle\"\nvar a = 1;\n```", "(1,1): error TEN072: CS0246")]
    [InlineData("```csharp\nvar a = TimeZone.CurrentTimeZone;\n```", "(2,9): warning TEN072: CS0618")]
    [InlineData("---\ndraft: true\n---\n```csharp\nnew Pott();\n```", "(5,5): warning TEN072: CS0246")]
    public void A_wrong_sample_is_reported(string page, string problem)
    {
        using var site = Checked(page);

        site.CheckSamples().Are("content/a.md" + problem);
    }

    [Fact]
    public void A_sample_that_nests_too_deeply_stops_no_other()
    {
        using var site = Checked(Fences($"var a = {new string('(', 5000)}1{new string(')', 5000)};", "new Pott();"));

        site.CheckSamples().Are("content/a.md(2,109): error TEN072 ... nests", "content/a.md(6,5): error TEN072: CS0246");
    }

    [Fact]
    public void A_sample_in_a_comment_is_a_warning_in_its_file()
    {
        using var site = Checked("Text").Documenting("""
            namespace Tea;
            /// <example><code>
            /// new Pot().Puor();
            /// </code></example>
            public class Pot;
            """);

        site.CheckSamples().Are("library/Tea.source.cs(3,15): warning TEN072: CS1061");
    }

    [Fact]
    public async Task Names_lead_to_the_reference_and_the_reference_leads_back()
    {
        const string Code = "var pot = new Pot(); // <b> & Pot\nConsole.WriteLine(pot.Pour(guests));";
        using var site = new TestSite().Documenting(TestLibrary.Pot);
        site["site.toml"] = "[search]\nenabled = true\n[llms]\nenabled = true\n";
        site["content/a.md"] = "---\ntitle: For two\n---\n<!-- csharp\nvar secret = 1;\n-->\n" + Fences(Code);
        site["content/b.md"] = "---\ntitle: secret\ndraft: true\n---\n" + Fences(Code);
        site["content/c.md"] = "{{< include \"/code/pour.txt\" lang=\"csharp\" >}}";
        site["code/pour.txt"] = "new Pot().Pour();";

        var html = await site.Exported("a.html");

        Assert.Contains("<a href=\"/api/Tea.Pot.html#Tea_Pot_Pour_System_Int32_\" data-hover=\"int Pot.Pour(int cups)&#10;Pours several cups.\">Pour</a>", html);
        Assert.Contains("<a href=\"https://learn.microsoft.com/dotnet/api/system.console\"", html);
        Assert.Contains(Code.Replace('\n', ' '), site.Shown("a.html"));
        Assert.Contains("#Tea_Pot_Pour\"", site["build/c.html"]);
        Assert.Contains("For two", site.Shown("api/Tea.Pot.html"));
        Assert.All(site.Files("build").Where(path => !path.EndsWith(".js", StringComparison.Ordinal)), path =>
            Assert.DoesNotContain("secret", site["build/" + path]));
    }

    [Fact]
    public async Task Serve_shows_the_error_of_a_saved_sample_and_export_refuses_it()
    {
        using var site = Checked(Fences("new Pot().Pour();"));
        await using var served = await site.Serve();
        Assert.DoesNotContain("CS1061", await served.Text("/a.html"));

        site["content/a.md"] = Fences("new Pot().Puor();");

        await Eventually.Holds(async () => Assert.Contains("CS1061", await served.Text("/a.html")));
        Assert.Equal(1, (await site.Run("export")).Code);
    }
}
