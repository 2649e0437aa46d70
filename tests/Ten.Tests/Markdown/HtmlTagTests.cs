using Ten.Content.Text;

namespace Ten.Tests.Markdown;

public class HtmlTagTests
{
    [Theory]
    [InlineData("<a title='a > b' href=x>T</a>")]
    [InlineData("<a title = \"a > b\" href = 'x'>T</a>")]
    [InlineData("<a it's href=x>T</a>")]
    [InlineData("<a alt=it's href=\"x\">T</a>")]
    [InlineData("<a alt=\"\"href=\"x\"\n>T</a>")]
    [InlineData("<!doctype html><!-- <a href=y> --><script>'<a href=z>'</script><A HREF=x>T</A>")]
    public void Links_text_and_search_read_a_tag_alike(string html)
    {
        Assert.Equal(["x"], HtmlScanner.Scan(html).Select(link => link.Value));
        Assert.Equal("T", HtmlText.Of(html));
        Assert.Equal("T", Ten.Rendering.Search.SearchText.Of(html).Single().Text);
    }

    [Fact]
    public void An_element_ends_at_its_own_end_tag()
    {
        const string Html = "<svg><svg/><svg a='</svg>'></svg></svg>after";
        Assert.Equal("after", Html[(HtmlTags.EndOfElement(HtmlTags.In(Html).First()) ?? 0)..]);
    }
}
