using CsCheck;
using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Ten.Content.Documents;
using Ten.Content.Files;
using Ten.Content.Markdown;
using Ten.Content.Problems;
using Ten.Content.Text;
using Ten.Content.Values;

namespace Ten.Tests.Generator;

/// <summary>Seeded, so that a failure repeats. TEN_FUZZ multiplies the rounds for a longer hunt, and TEN_FUZZ_SEED picks other inputs.</summary>
public class PropertyTests
{
    private static readonly int Scale = int.TryParse(Environment.GetEnvironmentVariable("TEN_FUZZ"), out var scale) ? scale : 1;
    private static readonly ulong Seed = ulong.TryParse(Environment.GetEnvironmentVariable("TEN_FUZZ_SEED"), out var seed) ? seed : 10;

    private static readonly string[] Pieces =
    [
        "\n", "\n", "\n\n", " ", " ", "\t", "    ", "---\n", "+++\n", "...\n", "a", "b.md", "é", "🍵", "\u2028", "\u0085", "\\", "\"", "'", "`", "```", "~~", "*", "_", "&", "&#0;", "%", "%zz", "%00", "#", "# ", "## ", "> ", "- ", "1. ",
        "[", "]", "(", ")", "![", "](", "[[", "]]", "|", "|-|\n", "[^1]", "[^1]: ", "[r]: ", "[x] ", "<", ">", "<a href=", "<div>", "<img src=\"", "<!--", "-->", "<!-- more -->", "<pre", "<code>", "{", "}", "{#", "{{", "}}", "[!NOTE]",
        "{{<", ">}}", "{{< details >}}", "{{< /details >}}", "{{< figure src=", "{{< include ", "/*", "*/", "=", "$", "$$", "$$\n", "\\label{", "\\eqref{", ":", ": ", ":tea:", " = ", ",", ".", "..", "/", "@/", "?", "&a ", "*a", "!!", "<<: ",
        "title", "date", "slug", "path", "aliases", "tags", "permalink", "redirect_to", "paginate", "weight", "2024-03-01", "T10:00", "+02:00", "1", "1e99", "true", "null", "http://", "www.",
    ];

    private static readonly Gen<string> Noise = Gen.OneOf(Pieces).Array[0, 24].Select(string.Concat);
    private static readonly Gen<string> Key = Gen.OneOf("title", "date", "slug", "path", "aliases", "tags", "permalink", "redirect_to", "thumbnail_url", "paginate_path", "own", "Own.é", "1");
    private static readonly Gen<string> Quoted = Gen.OneOf(Pieces).Array[0, 4].Select(parts => System.Text.Json.JsonSerializer.Serialize(string.Concat(parts)));

    private static readonly Gen<string> Text = Gen.OneOf(
        Noise,
        Gen.Select(Noise, Noise, (front, body) => $"---\na: {front}\n---\n{body}"),
        Gen.Select(Noise, Noise, (front, body) => $"+++\na = {front}\n+++\n{body}"),
        Gen.Select(Key, Quoted, Noise, (key, value, body) => $"---\n{key}: {value}\n---\n{body}"));

    private static readonly Gen<string> Name = Gen.OneOf("a", "b", "index", "_index", "All", "a b", "a-b", "2024", "2024-03-01-a", "_", "class", "é", "#", "%41", "it's", "pages", "drafts", "Page", "a.b", "$", "tags")
        .Array[1, 3].Select(names => string.Join('/', names));

    private static IEnumerable<T> Samples<T>(Gen<T> generator, int rounds)
    {
        var random = new PCG(1, Seed);
        return Enumerable.Range(0, rounds * Scale).Select(_ => generator.Generate(random, null, out var _));
    }

    private static string Show(object value) => System.Text.Json.JsonSerializer.Serialize(value);

    [Fact]
    public void Any_text_gives_a_document_whose_problems_lie_inside_it()
    {
        foreach (var text in Samples(Text, 20_000))
        {
            var file = FileText.From(text);
            var document = DocumentReader.Read("a.md", file, new(Math: true, Wikilinks: true));
            var lines = text.Split('\n');
            Assert.False(document.Problems.Any(problem => problem.Rule == Rules.Fault), $"{Show(text)}: {string.Join(' ', document.Problems)}");
            foreach (var (line, column, _) in document.Problems.Select(problem => problem.Place).Concat(document.Links.Select(link => link.Place)))
                Assert.True(line <= lines.Length && column <= lines[line - 1].Length + 1, $"{Show(text)}: ({line},{column})");
        }
    }

    [Fact]
    public void A_bare_URL_is_linked_where_it_stands_and_no_text_is_lost()
    {
        var builder = new MarkdownPipelineBuilder().UsePreciseSourceLocation();
        builder.InlineParsers.Insert(0, new BareUrlParser());
        var pipeline = builder.Build();
        var words = Gen.OneOf(
            "the ", "with", " hot\n", "(", ")", ".", ",", "，", "茶", "https://a.org/t", "hTTp://a.org", "a@b.org", "www.a.org", "a.org");

        var linked = 0;
        foreach (var text in Samples(words.Array[0, 16].Select(string.Concat), 10_000))
        {
            Assert.Equal(Markdig.Markdown.ToPlainText(text), Markdig.Markdown.ToPlainText(text, pipeline));
            var links = Markdig.Markdown.Parse(text, pipeline).Descendants<LinkInline>().ToList();
            Assert.All(links, link => Assert.EndsWith(text.Substring(link.Span.Start, link.Span.Length), link.Url));
            linked += links.Count;
        }
        Assert.True(linked > 1000);
    }

    [Fact]
    public void A_date_that_is_read_is_written_so_that_it_reads_the_same()
    {
        var parts = Gen.OneOf("2024", "0001", "9999", "-", "/", "03", "1", "29", "31", "T", " ", ":", "23", "59", "60", "Z", "+", "14", "00", ".5", "pm", "Feb", "march", ",", "th", "٣");
        var near = Gen.Select(Gen.OneOf("", "2024-03-01", "9999-12-31T23:59", "0001-01-01 00:00", "Feb 3 2024"), parts.Array[0, 8], (start, rest) => start + string.Concat(rest));
        var read = Samples(near, 20_000).Select(text => Dates.Parse(text)).OfType<DateTimeOffset>().ToList();
        Assert.True(read.Count > 1000);
        Assert.All(read, date => Assert.Equal(Dates.Format(date), Dates.Format(Dates.Parse(Dates.Format(date)).GetValueOrDefault())));
    }

    [Fact]
    public async Task Any_site_gives_code_that_compiles_and_an_export_whose_links_hold()
    {
        var exported = 0;
        var file = Gen.Select(Name, Gen.OneOf(".md", ".md", ".md", ".html", ".png"), Gen.Frequency((2, Text), (1, Name.Select(name => $"[x](<{name}>)"))), (name, ending, text) => new[] { name + ending, text });
        foreach (var (files, isPretty) in Samples(Gen.Select(file.Array[1, 5], Gen.Bool), 60))
        {
            using var site = new TestSite { ["site.toml"] = $"base_url = 'https://example.org/x/'\nurls = '{(isPretty ? "pretty" : "flat")}'\nmarkdown = {{ wikilinks = true, math = false }}" };
            foreach (var each in files) site["content/" + each[0]] = each[1];

            // The pages at fault are dropped until the rest compiles, so that most rounds reach the export.
            List<string> errors;
            while ((errors = site.Compile()).Count > 0)
            {
                Assert.True(errors.TrueForAll(line => line.StartsWith("content/", StringComparison.Ordinal) && !line.Contains("TEN099", StringComparison.Ordinal)), $"{Show(files)}\n{string.Join('\n', errors)}");
                foreach (var line in errors) site.Delete(line[..line.IndexOf('(', StringComparison.Ordinal)]);
            }
            var result = await site.Run("export", "--force");
            Assert.False(result.Output.Contains("TEN099", StringComparison.Ordinal), $"{Show(files)}\n{result.Output}");
            if (result.Code != 0) continue;
            exported++;
            foreach (var page in site.Files("build").Where(path => path.EndsWith(".html", StringComparison.Ordinal) && site["build/" + path].Contains("<html", StringComparison.Ordinal)))
            {
                var address = new Uri("https://example.org/x/" + string.Join('/', page.Split('/').Select(Uri.EscapeDataString)));
                foreach (var link in HtmlScanner.Scan(site["build/" + page]).Where(link => link.Role != HtmlAttributeRole.Id && !Urls.IsExternal(link.Value)))
                {
                    var path = Uri.UnescapeDataString(new Uri(address, link.Value).AbsolutePath);
                    Assert.True(path.StartsWith("/x/", StringComparison.Ordinal) && File.Exists(site.PathOf("build" + path[2..] + (path.EndsWith('/') ? "index.html" : ""))), $"{Show(files)}: {link.Value} in {page}");
                }
            }
        }
        Assert.True(exported > 40 * Scale, $"Only {exported} sites exported.");
    }
}
