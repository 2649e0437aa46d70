using System.Text.RegularExpressions;
using System.Xml.Linq;
using Ten.Engines;
using Ten.Engines.Diagrams;

namespace Ten.Tests.Engines;

public class DiagramTests
{
    [Fact]
    public void A_diagram_is_a_labelled_image_that_requests_nothing()
    {
        var svg = Render("graph TD\nKettle-->Cup[\"<script>x</script>\"]\nclick Kettle \"https://example.org/\"");

        Assert.Equal("img", svg.Attribute("role")?.Value);
        Assert.Contains("Kettle", svg.Attribute("aria-label")?.Value);
        Assert.Contains("prefers-color-scheme:dark", svg.Value);
        Assert.DoesNotMatch("<script|@import|href=|url\\([^#]", svg.ToString());
    }

    [Theory]
    [InlineData("graph TD\nA-->B[Tea]", "A, Tea")]
    [InlineData("graph TD; A-->B; B-.->C(Cup);", "A, B, Cup")]
    [InlineData("%% note\r\nflowchart\r\na-b==>c[x]", "a-b, x")]
    [InlineData("graph LR\nA--pour-->B[b]", "pour, A, b")]
    [InlineData("graph LR\nA--> |a;b|B[b]", "a;b, A, b")]
    [InlineData("graph LR\nA[\"a-->b; c\"] --x B\nclick A call()", "a-->b; c, B")]
    [InlineData("stateDiagram-v2\nCold-->Hot", "Cold, Hot")]
    [InlineData("sequenceDiagram\nA-->>B: one-->two", "one-->two, A, B")]
    public void Mermaids_usual_spellings_are_understood(string mermaid, string labels) =>
        Assert.Equal($"Diagram: {labels}", Render(mermaid).Attribute("aria-label")?.Value);

    [Theory]
    [InlineData("flowchart LR\nA --> B\nA[Kettle]\nB(Pot)\nB[Teapot]", "Kettle, Teapot")]
    [InlineData("flowchart LR\nA --> B & c.d\nA@{ shape: cyl, label: \"Tin, big\" }", "Tin, big, B, c.d")]
    [InlineData("flowchart LR\nA(\"f(x)\") -- one --- B[/in/] -. two .- C[\"a[0]\"] e1@==>|\"x|y\"| D", "one, two, x|y, f(x), in, a[0], D")]
    [InlineData("flowchart LR\nA[/usr/bin] o--o B[\"two\n lines\"] %% why\nclassDef hot-tea,x fill:#f00;\nclass A, B hot-tea", "/usr/bin, two lines")]
    [InlineData("flowchart LR\nA[\"#quot;Hot#quot; #9829; &lt;b&gt; #35;1 &amp;amp; #nosuch;\"]", "\"Hot\" ♥ <b> #1 &amp; #nosuch;")]
    [InlineData("%%{\ninit: {}\n}%%\ngraph\nsubgraph s [Shelf]\ndirection LR\nclass --> B\nend", "Shelf, class, B")]
    [InlineData("stateDiagram-v2\nA --> B\nB : Hot\nB : Wet\nstate \"Cold\" as A\nA\nC", "Cold, Hot Wet, C")]
    [InlineData("sequenceDiagram\nA->>B: 1 #lt; 2#59;\nactivate B\nB-->>A: yes\ndeactivate B\nparticipant B as Pot", "1 < 2;, yes, A, Pot")]
    [InlineData("sequenceDiagram\nparticipant Parser\nloop daily\nParser->>Android: go\nend", "loop, daily, go, Parser, Android")]
    [InlineData("classDiagram\nA<|--B\nclass A[\"Hot drink!\"]\n<<interface>> A\nA : +A next\nclass B", "<<interface>>, Hot drink!, + next : A, B")]
    [InlineData("stateDiagram-v2\nCold --> Hot : heat\nstate Hot {\nWarm --> Boiling\n}\nHot --> Cold : wait", "Cold, heat, Hot, Warm, Boiling, wait")]
    [InlineData("classDiagram\nclass A {\n+Map~K,List~V~~ all\n+area()* int\n}\nA : +make() A$", "A, + all : Map<K,List<V>>, + area() : int, + make() : A")]
    [InlineData("mindmap\n  Tea\n    a[\"Green<br/>leaf\"]", "Tea, Green leaf")]
    [InlineData("erDiagram\nA||--o{B : has\nA[Shop]\nC", "has, Shop, (no attributes), B, C")]
    public void Every_label_is_drawn_and_nothing_is_reported(string mermaid, string labels)
    {
        Assert.Equal(labels.Split(", ").Order(), Render(mermaid).Attribute("aria-label")!.Value["Diagram: ".Length..].Split(", ").Order());
        Assert.Empty(Draw(mermaid).MissingLines);
    }

    [Theory]
    [InlineData("graph TD\nA --> B\n\n%% why\nB -> C\nC --> \nclick A \"/a\"\n", 4, 6)]
    [InlineData("---\ntitle: Tea\n---\ngraph TD; A\nend\nB[open\ndirection LR\nsubgraph S\nC -->", 4, 5, 6, 7, 8)]
    [InlineData("sequenceDiagram\nparticipant A\nA->>B: hi\nA=>B: lost\nactivate C\nloop unclosed", 3, 4, 5)]
    [InlineData("stateDiagram-v2\n[*] --> A\nA -> B\nstate A {\nx --> y\n--\n}\nstate B {\nz\n}\nB : words", 2, 5, 10)]
    [InlineData("sequenceDiagram\nrect rgb(0,0,255)\nloop daily\nA->>B: hi\nend\nend", 1)]
    [InlineData("mindmap\n  Tea\n    Green\n    ::icon(fa fa-leaf)", 3)]
    [InlineData("classDiagram\ndirection TB\nA <|-- B\nA <|--|> B\nA -> B", 3, 4)]
    [InlineData("erDiagram\nA ||--o{ B : has\nA one to many B : owns", 2)]
    [InlineData("pie\n\"Tea\" : 3\nCoffee : 2", 2)]
    [InlineData("gantt\ndateFormat YYYY-MM-DD\nsection S\nBrew : a, 2024-01-01, 3d\nSteep for long", 4)]
    [InlineData("gitGraph\ncheckout main\ncommit id: \"a\"\nrebase main", 3)]
    public void Lines_that_are_not_drawn_are_found(string mermaid, params int[] lines) => Assert.Equal(lines, Draw(mermaid).MissingLines);

    [Fact]
    public void One_odd_line_is_found_in_a_long_diagram()
    {
        var messages = string.Concat(Enumerable.Range(0, 300).Select(number => $"A->>B: cup {number}\n"));

        Assert.Equal([301], Draw($"sequenceDiagram\n{messages}A=>B: lost").MissingLines);
    }

    [Fact]
    public async Task A_line_that_is_not_drawn_is_a_warning_at_its_place_also_from_the_cache()
    {
        using var site = new TestSite { ["content/a.md"] = "---\ntitle: A\n---\n> ```mermaid\n> pie\n> \"Tea\" : 3\n>   Coffee : 2\n> ```\n" };
        const string Warning = "a.md(7,5): warning TEN053: This line of the diagram is not drawn, or not all of it: 'Coffee : 2'.";

        Assert.Contains(Warning, (await site.Run("export")).Output);
        site["content/a.md"] += "\nEdited.";
        Assert.Contains(Warning, (await site.Run("export")).Output);
    }

    [Fact]
    public async Task One_diagram_can_be_shown_twice_and_from_two_pages()
    {
        const string Fence = "```mermaid\ngraph LR\naccTitle: Tea\nA --> B\n```\n";
        using var site = new TestSite { ["content/a.md"] = Fence + Fence, ["content/b.md"] = Fence };

        var pictures = Regex.Matches(await site.Exported("a.html") + site["build/b.html"], "(?s)<svg[^>]*\"diagram .*?</svg>")
            .Select(svg => XElement.Parse(svg.Value)).ToList();

        Assert.Equal(3, pictures.Count);
        Assert.Distinct(pictures.Descendants().Attributes("id").Select(id => id.Value));
        Assert.All(pictures, svg => Assert.Contains(
            svg.Descendants().Attributes("marker-end").Single().Value,
            svg.Descendants().Attributes("id").Select(id => $"url(#{id.Value})")));
    }

    [Fact]
    public void The_author_can_name_it() =>
        Assert.Equal("Making tea", Render("graph TD\naccTitle: Making tea\nA-->B").Attribute("aria-label")?.Value);

    [Fact]
    public void Styles_and_ids_stay_within_one_diagram()
    {
        var (one, other) = (Render("graph TD\nA-->B"), Render("graph TD\nA-->C"));
        var ids = one.Descendants().Attributes("id").Select(id => id.Value).ToList();
        var selectors = one.Elements().Single(child => child.Name.LocalName == "style").Value.Split('}')
            .SelectMany(rule => rule.Split('{')[..^1]).Where(selector => selector[0] != '@').SelectMany(list => list.Split(','));

        Assert.Empty(ids.Intersect(other.Descendants().Attributes("id").Select(id => id.Value)));
        Assert.Contains(one.Descendants().Attributes("marker-end").Single().Value, ids.Select(id => $"url(#{id})"));
        Assert.All(selectors, selector => Assert.StartsWith("." + one.Attribute("class")!.Value.Split(' ')[1], selector));
    }

    [Theory]
    [InlineData("#f9f", "#000")]
    [InlineData("navy", "#fff")]
    public void Text_on_an_authors_fill_contrasts_with_it(string fill, string text) =>
        Assert.Equal(text, Render($"graph TD\nA\nstyle A fill:{fill}").Descendants().Single(node => node.Name.LocalName == "text").Attribute("fill")?.Value);

    [Theory]
    [InlineData("", "Empty")]
    [InlineData("nonsense", "nonsense")]
    [InlineData("graph TD\n???", "syntax")]
    public void A_faulty_diagram_says_why(string mermaid, string reason) =>
        Assert.Contains(reason, Assert.Throws<RenderFailure>(() => Render(mermaid)).Message);

    [Fact]
    public void A_huge_diagram_is_refused() =>
        Assert.Contains("too large", Assert.Throws<RenderFailure>(() => Render("graph TD\n" + string.Concat(Enumerable.Repeat("subgraph a\n", 5_000)))).Message);

    private static XElement Render(string mermaid) => XElement.Parse(Draw(mermaid).Svg);

    private static DrawnDiagram Draw(string mermaid) => DrawnDiagram.Parse(new RenderCache(null).Run(new Diagram(mermaid)));
}
