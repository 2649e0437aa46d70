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

    private static XElement Render(string mermaid) => XElement.Parse(new RenderCache(null).Run(new Diagram(mermaid)));
}
