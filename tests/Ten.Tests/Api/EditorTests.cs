using Ten.Tests.LanguageServer;
using Ten.Tests.Support;

namespace Ten.Tests.Api;

public class EditorTests
{
    private const string Page = "content/a.md";

    [Fact]
    public async Task The_editor_completes_explains_and_mends_names_and_marks_samples()
    {
        using var site = new TestSite { ["site.toml"] = "[samples]\ncheck = true", [Page] = "" }.Documenting(TestLibrary.Pot);
        site.Compile().Are();
        using var editor = await TestEditor.Start(site);

        Assert.Equal("<xref:Pot.Pour>", await editor.Accept(Page, "<xref:Pou‸>", "Pot.Pour"));
        Assert.Equal(["Pot.Pour()", "Pot.Pour(int)"], await editor.Labels(Page, "[it](xref:Pot.Pour(‸"));
        Assert.Equal("```csharp\npublic int Pour(int cups)\n```\n\nPours several cups.", await editor.Hover(Page, "<xref:Pot.Po‸ur(int)>"));

        editor.Type(Page, "<xref:Pot.Puor>\n\n```csharp\nnew Pot().Puor();\n```");
        await editor.Shows("content/a.md(1,1): error TEN070 ... 'Pot.Pour'", "content/a.md(4,11): error TEN072: CS1061");
    }

    [Fact]
    public async Task The_editor_marks_a_wrong_row_in_its_data_file()
    {
        using var site =
            new TestSite { ["site.toml"] = "[[pages]]\ndata = 'teas.csv'\nfolder = 'teas'", ["data/teas.csv"] = "slug,content\na,Text" };
        site[Page] = "Text";
        using var editor = await TestEditor.Start(site);

        editor.Type("data/teas.csv", "slug,content\na,[x](gone.md)");

        await editor.Shows("data/teas.csv(2,3): error TEN001");
    }
}
