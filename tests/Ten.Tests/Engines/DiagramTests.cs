using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Ten.Engines;
using Ten.Engines.Diagrams;

namespace Ten.Tests.Engines;

public class DiagramTests
{
    public static TheoryData<string, string> KindsAndDirections
    {
        get
        {
            string[] kinds =
            [
                "flowchart {0}\nsubgraph S\nA --> B\nend\nB --> C\nC --> A",
                "stateDiagram-v2\ndirection {0}\nA --> B\nB --> C\nC --> A",
                "classDiagram\ndirection {0}\nA --> B\nB --> C\nC --> A",
                "erDiagram\ndirection {0}\nA ||--o| B : has\nB ||--|| C : has\nC ||--|| A : has",
            ];
            var all = new TheoryData<string, string>();
            foreach (var kind in kinds)
                foreach (var direction in (string[])["TB", "BT", "LR", "RL"]) all.Add(kind, direction);
            return all;
        }
    }

    [Theory]
    [MemberData(nameof(KindsAndDirections))]
    public void Each_edge_starts_and_ends_at_its_nodes(string kind, string direction)
    {
        // A line stops where its arrowhead starts.
        const double Arrowhead = 14;
        var svg = Render(kind.Replace("{0}", direction));
        XElement Part(string name) => svg.Descendants().Single(element => element.Attribute("data-ast")?.Value == name);

        foreach (var (from, to) in ((string, string)[])[("A", "B"), ("B", "C"), ("C", "A")])
        {
            var line = Numbers(Part($"e:{from}>{to}").Elements().First().Attribute("d"));
            Assert.InRange(Box.Of(Part($"n:{from}")).DistanceTo(line[0], line[1]), 0, 1);
            Assert.InRange(Box.Of(Part($"n:{to}")).DistanceTo(line[^2], line[^1]), 0, Arrowhead);
        }

        var (a, b) = (Box.Of(Part("n:A")), Box.Of(Part("n:B")));
        Assert.True(direction switch { "TB" => a.Bottom < b.Top, "BT" => b.Bottom < a.Top, "LR" => a.Right < b.Left, _ => b.Right < a.Left });
    }

    [Theory]
    [InlineData("graph TD; A-->B; B-.->C(Cup);", "A, B, Cup")]
    [InlineData("flowchart LR\nA --> B\nA[Kettle]\nB[\"#quot;Hot#quot; &lt;b&gt;\"]", "Kettle, \"Hot\" <b>")]
    [InlineData("stateDiagram-v2\nstate Hot {\nWarm --> Boiling\n}", "Hot, Warm, Boiling")]
    [InlineData("sequenceDiagram\nA-->>B: one", "A, B, one")]
    public void A_diagram_is_an_image_named_by_its_labels(string mermaid, string labels)
    {
        var svg = Render(mermaid);

        Assert.Equal("img", svg.Attribute("role")?.Value);
        Assert.Equal($"Diagram: {labels}", svg.Attribute("aria-label")?.Value);
        Assert.StartsWith("direction:ltr", svg.Attribute("style")?.Value);
    }

    [Fact]
    public void The_author_can_name_it() =>
        Assert.Equal("Making tea", Render("graph TD\naccTitle: Making tea\nA-->B").Attribute("aria-label")?.Value);

    [Theory]
    [InlineData("graph\nA[\"<script>alert(1)</script> <img src='https://example.org/a.png' onerror='alert(1)'>\"]")]
    [InlineData("graph\nA\nclick A \"javascript:alert(1)\"")]
    [InlineData("%%{init: {'securityLevel': 'loose', 'linkSchemes': ['javascript']}}%%\ngraph\nA\nclick A href \" JavaScript:alert(1)\"")]
    [InlineData("%%{init: {'themeCSS': '@import url(https://example.org/)', 'fontFamily': '</style><script>'}}%%\ngraph\nA")]
    [InlineData("%%{init: {'themeVariables': {'background': 'url(https://example.org/)'}}}%%\ngraph\nA")]
    [InlineData("graph\nA\nclick A call alert()")]
    [InlineData("%%{init: {'imageLabels': true}}%%\ngraph\nA@{ img: \"https://example.org/a.png\", label: \"Tea\" }")]
    public void A_diagram_runs_nothing_and_fetches_nothing(string mermaid)
    {
        var parts = XElement.Parse(Draw(mermaid).Svg).DescendantsAndSelf().ToList();
        var code = parts.Attributes().Where(each => each.Name != "aria-label").Select(each => each.ToString())
            .Concat(parts.Where(part => part.Name.LocalName == "style").Select(style => style.Value));

        Assert.DoesNotContain(parts, part => part.Name.LocalName is "script" or "image" or "img" or "foreignObject");
        Assert.All(code, each => Assert.DoesNotMatch("^(on|href|src)|example\\.org|<script|javascript", each));
    }

    [Fact]
    public void Text_on_an_authors_fill_stays_dark_on_a_dark_page()
    {
        var svg = Render("graph TD\nA\nstyle A fill:#f9f");
        var rule = svg.Descendants().Single(part => part.Name.LocalName == "text").Attribute("data-dark")?.Value;

        Assert.Contains(svg.Descendants().Attributes("fill"), fill => fill.Value == "#f9f");
        Assert.Matches($@"prefers-color-scheme:dark.*\[data-dark='{rule}'\]\{{fill:#000000", svg.Value);
    }

    [Theory]
    [InlineData("'theme': 'forest'", "#ffffff")]
    [InlineData("'theme': 'dark'", "#13141f")]
    [InlineData("'themeVariables': {'lineColor': '#000'}", "#ffffff")]
    public void An_authors_theme_keeps_its_own_background(string config, string background)
    {
        var svg = Render($"%%{{init: {{{config}}}}}%%\ngraph\nA-->B");

        Assert.Contains($"background:{background}", svg.Attribute("style")?.Value);
        Assert.DoesNotContain("--ten-", svg.ToString());
    }

    [Fact]
    public void An_authors_variable_wins_over_the_pages()
    {
        var css = Render("%%{init: {'themeVariables': {'mainBkg': '#abcdef'}}}%%\ngraph\nA-->B").Value;

        Assert.Contains("var(--mermaid-mainBkg,#abcdef)", css);
        Assert.DoesNotContain("--mermaid-mainBkg:", css);
        Assert.Contains("--mermaid-lineColor:", css);
    }

    [Fact]
    public void A_Gantt_chart_knows_no_clock_and_no_time_zone()
    {
        var svg = Render("gantt\ndateFormat X\naxisFormat %H:%M\ntickInterval 1hour\nBrew : 946681200, 2h").ToString();

        Assert.Contains(">23:00<", svg);
        Assert.DoesNotContain("today\"", svg);
        Assert.Contains("counts from today", Assert.Single(Draw("gantt\ndateFormat HH:mm\nBrew : 10:00, 1h").Notes).Message);
    }

    [Theory]
    [InlineData("> ```mermaid\n> ---\n> title: T\n> ---\n> graph\n>   A -> B\n> ```", "(6,7): warning TEN050 ... links are written like")]
    [InlineData("```mermaid\ngraph\nA\n  click A call brew()\n```", "(4,3): warning TEN053 ... without plugins")]
    [InlineData("```mermaid\ngraph\nA\nclick A \"javascript:x\"\n```", "(4,10): warning TEN053 ... was removed")]
    [InlineData("```mermaid\nsequenceDiagram\nparticipant A\n link A: Home @ https://example.org/\n```", "(4,2): warning TEN053 ... menu")]
    [InlineData("```mermaid\ngraph\nA[fa:fa-car Car]\n```", "(3,5): warning TEN053 ... as written. Ten runs")]
    public async Task A_complaint_is_at_its_place_also_from_the_cache(string text, string expected)
    {
        using var site = new TestSite { ["content/a.md"] = text };

        (await site.Run("export")).Lines.Are("content/a.md" + expected, "");
        site["content/a.md"] += "\n\nEdited.";
        (await site.Run("export")).Lines.Are("content/a.md" + expected, "");
        Assert.Equal(expected.Contains("TEN053"), site["build/a.html"].Contains("class=\"diagram "));
    }

    [Theory]
    [InlineData("", "it is empty", true)]
    [InlineData("%% why\nnonsense", "'nonsense' is no kind", true)]
    [InlineData("graph TD\n-->", "", true)]
    [InlineData("graph TD", "nothing to draw", true)]
    [InlineData("wardley-beta\ncomponent [", "", true)]
    [InlineData("graph TD\nA --> B\nC -->", "", false)]
    [InlineData("%%{init: {}}%%\npie\n\"Tea\" : 3\nCoffee : 2", "", false)]
    public void Only_what_no_release_drew_is_an_error(string mermaid, string reason, bool isError)
    {
        var drawn = Draw(mermaid);

        Assert.True(drawn.IsRefused);
        Assert.Contains(reason, Assert.Single(drawn.Notes).Message);
        Assert.Equal(isError, drawn.Notes[0].IsError);
    }

    [Theory]
    [InlineData("subgraph a#\n", 5_000, "lines")]
    [InlineData("a# --> b#; ", 600, "nodes")]
    [InlineData("a --> b; ", 1_001, "edges")]
    [InlineData("long_name_", 10_001, "characters")]
    public void A_huge_diagram_is_refused(string piece, int count, string of)
    {
        var pieces = Enumerable.Range(0, count).Select(number => piece.Replace("#", $"{number}"));
        var note = Assert.Single(Draw("graph TD\n" + string.Concat(pieces)).Notes);

        Assert.True(note.IsError);
        Assert.Matches($@"too large \(over [\d,]+ {of}\)", note.Message);
    }

    [Fact]
    public async Task A_link_is_checked_and_gets_the_base_path()
    {
        using var site = new TestSite
        {
            ["site.toml"] = "base_url = 'https://example.org/tea/'",
            ["content/a.md"] = "```mermaid\ngraph\nA --> B --> C\nclick A \"b.md#pot\"\nclick B href \"/b.html?x=1&y=2\"\n"
                + "  click C \"gone.md\"\n%% click C \"old.md\"\n```",
            ["content/b.md"] = "## Pot",
        };

        site.Compile().Are("content/a.md(6,12): warning TEN001 ... 'gone.md'");
        Assert.Equal(0, (await site.Run("export")).Code);
        Assert.Contains("<a href=\"/tea/b.html#pot\"", site["build/a.html"]);
        Assert.Contains("<a href=\"/tea/b.html?x=1&amp;y=2\"", site["build/a.html"]);
        Assert.Matches("<svg[^>]* role=\"group\"", site["build/a.html"]);
    }

    [Theory]
    [InlineData("classDiagram\nclass A\nlink A \"gone.md\" \"Tip\"")]
    [InlineData("graph\nA[\"<a href='gone.md'>Home</a>\"]")]
    [InlineData("graph\nA@{ img: 'gone.md' }")]
    public void Every_form_of_link_is_checked(string mermaid)
    {
        using var site = new TestSite { ["content/a.md"] = $"```mermaid\n{mermaid}\n```" };
        site.Compile().Are("content/a.md( ... warning TEN001 ... 'gone.md'");
    }

    [Fact]
    public async Task One_diagram_can_be_shown_twice_and_from_two_pages()
    {
        const string Fence = "```mermaid\nsankey\nTea,Cup,3\n```\n";
        using var site = new TestSite { ["content/a.md"] = Fence + Fence, ["content/b.md"] = Fence };

        var pictures = Regex.Matches(await site.Exported("a.html") + site["build/b.html"], "(?s)<svg[^>]*\"diagram .*?</svg>")
            .Select(svg => XElement.Parse(svg.Value)).ToList();

        Assert.Equal(3, pictures.Count);
        Assert.Distinct(pictures.DescendantsAndSelf().Attributes("id").Select(id => id.Value));
        Assert.All(pictures, svg => Assert.Contains(
            svg.Descendants().Attributes("stroke").Single(stroke => stroke.Value.StartsWith("url(", StringComparison.Ordinal)).Value,
            svg.Descendants().Attributes("id").Select(id => $"url(#{id.Value})")));
    }

    private static XElement Render(string mermaid)
    {
        var drawn = Draw(mermaid);
        Assert.Empty(drawn.Notes);
        return XElement.Parse(drawn.Svg);
    }

    private static DrawnDiagram Draw(string mermaid) => DrawnDiagram.Parse(new RenderCache(null).Run(new Diagram(mermaid)));

    private static double[] Numbers(XAttribute? attribute) =>
        [.. Regex.Matches(attribute?.Value ?? "", @"-?[\d.]+").Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture))];

    private sealed record Box(double Left, double Top, double Right, double Bottom)
    {
        public static Box Of(XElement node)
        {
            var (shift, shape) = (Numbers(node.Attribute("transform")), node.Elements().First(part => part.Name.LocalName == "rect"));
            double Measure(string name) => Numbers(shape.Attribute(name))[0];
            var (left, top) = (shift[0] + Measure("x"), shift[1] + Measure("y"));
            return new Box(left, top, left + Measure("width"), top + Measure("height"));
        }

        /// <summary>From the outline, whether the point is inside or outside.</summary>
        public double DistanceTo(double x, double y) => Math.Abs(Math.Max(Math.Max(Left - x, x - Right), Math.Max(Top - y, y - Bottom)));
    }
}
