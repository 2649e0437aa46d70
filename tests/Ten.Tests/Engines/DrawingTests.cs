using System.Xml.Linq;
using Ten.Engines;
using Ten.Engines.Drawings;

namespace Ten.Tests.Engines;

public class DrawingTests
{
    private const string Size = "'width': 100, 'height': 60";
    private const string Points = "'points': [[0, 0], [50, 40], [100, 0]]";

    [Theory]
    [InlineData($"'type': 'rectangle', {Size}", 1)]
    [InlineData($"'type': 'rectangle', {Size}, 'roundness': {{ 'type': 3 }}, 'backgroundColor': '#a5d8ff'", 2)]
    [InlineData($"'type': 'diamond', {Size}, 'backgroundColor': 'red', 'fillStyle': 'cross-hatch'", 2)]
    [InlineData($"'type': 'ellipse', {Size}, 'backgroundColor': 'transparent'", 1)]
    [InlineData($"'type': 'line', {Points}, 'backgroundColor': 'red'", 1)]
    [InlineData($"'type': 'arrow', {Points}", 2)]
    [InlineData($"'type': 'arrow', {Points}, 'startArrowhead': 'triangle', 'endArrowhead': null, 'elbowed': true", 3)]
    [InlineData("'type': 'arrow', 'points': [[0, 0], [0, 0]]", 1)]
    [InlineData($"'type': 'freedraw', {Points}, 'pressures': [0.1, 0.1, 1]", 2)]
    [InlineData($"'type': 'rectangle', {Size}, 'isDeleted': true", 0)]
    [InlineData("'type': 'from-the-future', 'x': null, 'points': 3", 0)]
    public void Shapes_become_paths_and_always_the_same_ones(string element, int paths)
    {
        var svg = Render(element);

        Assert.Equal(paths, Named(svg, "path").Count());
        Assert.DoesNotContain("NaN", svg.ToString());
        Assert.Equal(svg.ToString(), Render(element).ToString());
    }

    [Fact]
    public void Each_cardinality_has_a_head_of_its_own()
    {
        static XElement Arrow(string head) => Render($"'type': 'arrow', {Points}, 'endArrowhead': '{head}'");
        static string Shape(string head) => string.Concat(Named(Arrow(head), "path").Attributes("d"));
        string[] kinds = ["one", "many", "one_or_many", "exactly_one", "zero_or_one", "zero_or_many"];

        Assert.Distinct(kinds.Select(kind => Shape("cardinality_" + kind)).Append(Shape("arrow")));
        Assert.Equal(Shape("crowfoot_one_or_many"), Shape("cardinality_one_or_many"));
        Assert.Single(Named(Arrow("cardinality_zero_or_one"), "path"), ring => ring.Attribute("class")?.Value == "paper");
    }

    [Fact]
    public void Rotation_turns_an_element_and_the_canvas_makes_room()
    {
        var svg = Render("'type': 'rectangle', 'width': 400, 'height': 10, 'angle': 1.5708");

        Assert.Contains("rotate(90 200 5)", svg.ToString());
        Assert.InRange((double)svg.Attribute("height")!, 400, 450);
        Assert.InRange((double)svg.Attribute("width")!, 10, 60);
    }

    [Fact]
    public void Authors_text_stays_text()
    {
        var svg = Render("""'type': 'text', 'text': 'a <b>\n& c\u0001', 'strokeColor': '\"/><script>'""", alt: "\"A\" <b>");

        Assert.Equal(["a <b>", "& c "], Named(svg, "text").Select(text => text.Value));
        Assert.Equal("\"A\" <b>", svg.Attribute("aria-label")?.Value);
        Assert.DoesNotContain("script", svg.ToString());
    }

    [Fact]
    public void Without_alt_text_it_is_decoration() =>
        Assert.Equal("true", Render($"'type': 'ellipse', {Size}", alt: "").Attribute("aria-hidden")?.Value);

    [Fact]
    public void Black_ink_turns_light_on_a_dark_page() =>
        Assert.Matches(@"prefers-color-scheme:dark.*\[stroke='#000000'\]\{stroke:#f", Render($"'type': 'ellipse', {Size}, 'strokeColor': '#000'").Value);

    [Fact]
    public void Images_are_embedded_and_never_fetched()
    {
        const string Image = $"'type': 'image', {Size}, 'fileId': 'f'";

        Assert.Equal("data:image/png;base64,AAAA", Named(Render(Image, url: "data:image/png;base64,AAAA"), "image").Single().Attribute("href")?.Value);
        Assert.Throws<RenderFailure>(() => Render(Image, url: "https://example.org/a.png"));
    }

    [Theory]
    [InlineData("'type': 'rectangle', 'width': 1e300", 1)]
    [InlineData("'type': 'ellipse', 'width': 90000, 'height': 90000, 'backgroundColor': 'red'", 1)]
    [InlineData("'type': 'ellipse'", 6_000)]
    [InlineData("'type': 'text', 'text': '\\ud800'", 1)]
    public void A_huge_or_garbled_drawing_is_refused(string element, int times) =>
        Assert.Throws<RenderFailure>(() => Render(string.Join("},{", Enumerable.Repeat(element, times))));

    [Theory]
    [InlineData("{}", 1)]
    [InlineData("not json", 1)]
    [InlineData("[", 100_000)]
    public void Other_files_are_refused(string text, int times) =>
        Assert.StartsWith(
            "not an Excalidraw file",
            Assert.Throws<RenderFailure>(() => new RenderCache(null).Run(new Drawing(string.Concat(Enumerable.Repeat(text, times)), ""))).Message);

    private static IEnumerable<XElement> Named(XElement svg, string name) => svg.Descendants().Where(element => element.Name.LocalName == name);

    private static XElement Render(string element, string alt = "A drawing", string url = "")
    {
        var json = $"{{ 'elements': [{{ {element} }}], 'files': {{ 'f': {{ 'dataURL': '{url}' }} }} }}".Replace('\'', '"');
        return XElement.Parse(new RenderCache(null).Run(new Drawing(json, alt)));
    }
}
