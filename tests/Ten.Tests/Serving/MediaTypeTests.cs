using Ten.Content.Problems;
using Ten.Content.Site.StaticFiles;
using Ten.Serving;

namespace Ten.Tests.Serving;

public class MediaTypeTests
{
    [Theory]
    [InlineData("a.vtt", "text/vtt; charset=utf-8", true)]
    [InlineData("a.opus", "audio/ogg", false)]
    [InlineData("a.ogg", "audio/ogg", false)]
    [InlineData("a.FLAC", "audio/flac", false)]
    [InlineData("a.m3u8", "application/vnd.apple.mpegurl", true)]
    [InlineData("part1.ts", "video/mp2t", false)]
    [InlineData("a.jxl", "image/jxl", false)]
    [InlineData("a.svg", "image/svg+xml", true)]
    [InlineData("a.epub", "application/epub+zip", false)]
    [InlineData("a.rss", "application/rss+xml", true)]
    [InlineData("a.geojson", "application/geo+json", true)]
    [InlineData("a.mjs", "text/javascript; charset=utf-8", true)]
    [InlineData("a.js.map", "application/json", true)]
    [InlineData("a.docx", "application/vnd.openxmlformats-officedocument.wordprocessingml.document", false)]
    [InlineData(".well-known/webfinger", "application/jrd+json", true)]
    [InlineData("a.unheard-of", "application/octet-stream", false)]
    public void A_file_has_the_type_that_browsers_expect(string name, string type, bool isCompressed)
    {
        var found = MediaTypes.Of(new FileRoute("/" + name, new SiteFile(Area.Static, name)));
        Assert.Equal((type, isCompressed), (found, MediaTypes.IsCompressible(found)));
    }
}
