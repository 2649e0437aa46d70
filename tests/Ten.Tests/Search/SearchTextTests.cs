using Ten.Rendering.Search;

namespace Ten.Tests.Search;

public class SearchTextTests
{
    [Theory]
    [InlineData("<p>喝乌\n龙茶。\n<em>好</em></p>", "喝乌龙茶。好")]
    [InlineData("<p>乌</p>\n<p>龙<br />\n茶\ntea\n茶</p>", "乌 龙 茶 tea 茶")]
    [InlineData("<p>녹차\n한잔</p>", "녹차 한잔")]
    public void A_line_end_between_Chinese_characters_is_no_space(string html, string text) =>
        Assert.Equal(text, SearchText.Of(html).Single().Text);
}
