using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;
using Ten.Tests.Images;

namespace Ten.Tests.Serving;

public class PublishedRouteTests
{
    private static TestSite Site()
    {
        var site = Pictures.ImageSite(settings: "widths = [100]");
        site["templates/page.html"] = "<link href=\"{{ asset_url \"own.css\" }}\">{{ content }}";
        site["templates/assets/own.css"] = "a { background: url(/pot.jpg) }";
        site.Write("content/pot.jpg", Pictures.Plain(".jpg"));
        return site;
    }

    [Fact]
    public async Task A_new_server_answers_for_a_page_that_another_process_rendered()
    {
        using var site = Site();
        var html = await site.Exported("a.html");
        site.Compile().Are();
        foreach (var path in File.ReadAllLines(site.PathOf("obj/ten/publish.txt")))
            site.Write("bin/2/ten-site/" + path, File.ReadAllBytes(site.PathOf(path)));
        site["bin/2/ten-site/ten-published"] = "";
        site.Delete("content");

        await using var served = await site.Serve();
        foreach (var url in (string[])[Pictures.Candidates(html)[0], Pictures.Attribute(html, "href")])
        {
            using var response = await served.Client.GetAsync(url);
            Assert.Equal(site.BytesAt(url), await response.Content.ReadAsByteArrayAsync());
            Assert.Equal("max-age=31536000, immutable", response.Headers.CacheControl?.ToString());
        }
        using var missing = await served.Client.GetAsync("/ten/own.0123456789ab.css");
        Assert.Equal((404, "no-cache"), ((int)missing.StatusCode, missing.Headers.CacheControl?.ToString()));
    }

    [Fact]
    public async Task Requests_for_nothing_render_each_page_only_once()
    {
        using var site = Site();
        site["templates/page.html"] = "{{ count }}";
        site["Probe.cs"] = "static class Probe { static int _n; [TemplateHelper] static int Count() => ++_n; public static int Run() => _n; }";
        await using var served = await site.Serve();
        for (var i = 0; i < 5; i++) Assert.Equal(404, await served.Status($"/ten/images/a.0123456789a{i}.webp"));
        Assert.Equal("1", site.Probe());
    }

    [Theory]
    [InlineData("")]
    [InlineData("/docs")]
    public async Task MapTen_answers_for_them_under_its_prefix(string prefix)
    {
        using var site = Site();
        var builder = WebApplication.CreateSlimBuilder(new WebApplicationOptions { EnvironmentName = "Production" });
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        await using var web = builder.Build();
        TenEndpoints.Map(web, site.App, prefix, new(TextWriter.Null, TextWriter.Null));
        await web.StartAsync();

        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(web.Urls.Single()) };
        var html = await client.GetStringAsync(prefix + "/a.html");
        Assert.Equal($"a {{ background: url({prefix}/pot.jpg) }}", await client.GetStringAsync(Pictures.Attribute(html, "href")));
        Assert.Equal(100, NetVips.Image.NewFromBuffer(await client.GetByteArrayAsync(Pictures.Candidates(html)[0])).Width);
        await web.StopAsync();
    }
}
