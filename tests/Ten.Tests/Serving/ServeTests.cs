using System.IO.Compression;
using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;
using Ten.Content.Site.Redirects;
using Ten.Engines.Formulas;
using Ten.Serving;

namespace Ten.Tests.Serving;

public class ServeTests
{
    private static TestSite Site(string config = "") => new()
    {
        ["site.toml"] = "base_url = 'https://example.org/'\n" + config,
        ["content/blog/_index.md"] = "---\npaginate: 1\n---\n",
        ["content/blog/お茶 100%.md"] = "---\ndate: 2024-01-01\ntags: [x]\naliases: [/old]\n---\n$a$",
        ["content/blog/b.md"] = "---\nredirect_to: https://example.org/é\n---\n",
        ["content/404.md"] = "Lost",
        ["content/_soon.md"] = "Soon",
        ["content/pot.png"] = "0123456789",
        ["static/a.txt"] = string.Concat(Enumerable.Repeat("tea ", 500)),
    };

    private static async Task<HttpResponseMessage> Get(ServedSite served, string url, string header, string value)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, url);
        request.Headers.TryAddWithoutValidation(header, value);
        return await served.Client.SendAsync(request);
    }

    /// <summary>The site as publishing leaves it, beside its own assembly.</summary>
    private static TestSite Published()
    {
        var site = Site();
        site.Compile().Are();
        foreach (var path in File.ReadAllLines(site.PathOf("obj/ten/publish.txt"))) site["bin/1/ten-site/" + path] = site[path];
        site["bin/1/ten-site/ten-published"] = "";
        site.Delete("content");
        return site;
    }

    [Fact]
    public async Task Every_route_has_the_same_bytes_served_and_exported()
    {
        using var site = Site();
        await site.Export();
        await using var served = await site.Serve("--no-drafts");
        var model = site.App.Current.Model;
        Assert.Equal(site.Files("build").Count - 1, model.Routes.All.Count);
        foreach (var route in model.Routes.All.Where(route => route is not RedirectRoute))
        {
            var (exported, answered) = (File.ReadAllBytes(site.PathOf("build/" + Ten.Content.Text.Urls.OutputPath(route.Url))), await served.Client.GetByteArrayAsync(model.Href(route.Url)));
            Assert.Equal(System.Text.Encoding.Latin1.GetString(exported), ServedSite.WithoutAdditions(System.Text.Encoding.Latin1.GetString(answered)));
        }
    }

    [Fact]
    public async Task The_first_page_is_answered_from_the_compiled_table()
    {
        using var site = Site();
        var compiled = site.App.Compiled.Table;
        await using var served = await site.Serve();
        Assert.Contains("Soon", await served.Text("/soon.html"));
        Assert.Same(compiled, site.App.Current.Model.Table);
    }

    [Fact]
    public async Task Redirects_and_unknown_URLs_have_their_status_under_a_base_path()
    {
        using var site = Site();
        site["site.toml"] = "base_url = 'https://example.org/shop/'";
        await using var served = await site.Serve();
        foreach (var (url, status, location) in new[]
        {
            ("/", 302, "/shop/"), ("/shop", 301, "/shop/"), ("/shop/blog?a=1", 301, "/shop/blog/?a=1"), ("/shop/old", 301, "/shop/blog/%E3%81%8A%E8%8C%B6-100%25.html"),
            ("/shop/blog/b.html", 301, "https://example.org/%C3%A9"), ("/shop/blog/index.html", 200, null), ("/blog/", 404, null), ("/shop/Blog/", 404, null),
        })
        {
            using var response = await served.Client.GetAsync(url);
            Assert.Equal((url, status, location), (url, (int)response.StatusCode, response.Headers.Location?.OriginalString));
        }
        Assert.Contains("Lost", await served.Text("/shop/gone"));
    }

    [Fact]
    public async Task No_request_reaches_a_source_file()
    {
        using var site = Site();
        await using var served = await site.Serve();
        foreach (var url in new[] { "/site.toml", "/content/404.md", "/404.md", "/..%2fsite.toml", "/%2e%2e%5csite.toml", "/ten/..%2f..%2fsite.toml", "/static/a.txt", "/_ten/gone" })
            Assert.Equal(404, await served.Status(url));
    }

    [Fact]
    public async Task The_development_server_marks_drafts_and_refuses_foreign_hosts()
    {
        using var site = Site();
        await using var served = await site.Serve();
        Assert.Contains("id=\"ten-draft\"", await served.Text("/soon.html"));
        Assert.DoesNotContain("ten-draft", await served.Text("/"));
        Assert.Equal(HttpStatusCode.Forbidden, (await Get(served, "/", "Host", "localhost.example.org")).StatusCode);
        Assert.Equal(HttpStatusCode.OK, (await Get(served, "/", "Host", "localhost:1")).StatusCode);
    }

    [Fact]
    public async Task A_busy_port_gets_a_clear_message()
    {
        using var site = Site();
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        var result = await site.Run("serve", "--urls", $"http://{taken.LocalEndpoint}");
        result.Lines.Are("error: ... already in use ... --port");
        Assert.Equal(1, result.Code);
    }

    [Fact]
    public async Task A_published_site_has_nothing_of_development()
    {
        using var site = Published();
        await using var served = await site.Serve();
        foreach (var url in new[] { "/soon.html", "/_ten/live.js", "/_ten/events" }) Assert.Equal(404, await served.Status(url));
        Assert.DoesNotContain("_ten", await served.Text("/"));
        Assert.Equal(HttpStatusCode.OK, (await Get(served, "/", "Host", "example.org")).StatusCode);
        Assert.False(site.Has("bin/1/ten-site/content/_soon.md"));
        Assert.Equal(2, (await site.Run("export", "--drafts")).Code);
    }

    [Theory]
    [InlineData("/", "text/html; charset=utf-8")]
    [InlineData("/a.txt", "text/plain; charset=utf-8")]
    [InlineData("/pot.png", "image/png")]
    [InlineData("/rss.xml", "application/rss+xml; charset=utf-8")]
    [InlineData("/ten/code.css", "text/css; charset=utf-8")]
    public async Task A_published_site_speaks_HTTP(string url, string type)
    {
        using var site = Published();
        await using var served = await site.Serve();
        using var whole = await served.Client.GetAsync(url);
        var bytes = await whole.Content.ReadAsByteArrayAsync();
        Assert.Equal(type, whole.Content.Headers.ContentType?.ToString());
        Assert.Equal(HttpStatusCode.NotModified, (await Get(served, url, "If-None-Match", whole.Headers.ETag?.Tag ?? "none")).StatusCode);
        Assert.Equal(bytes[2..6], await (await Get(served, url, "Range", "bytes=2-5")).Content.ReadAsByteArrayAsync());
        Assert.Equal(bytes.Length, (await served.Client.SendAsync(new(HttpMethod.Head, url))).Content.Headers.ContentLength);
        Assert.Equal(HttpStatusCode.MethodNotAllowed, (await served.Client.PostAsync(url, null)).StatusCode);
    }

    [Theory]
    [InlineData("gzip, br", "br")]
    [InlineData("br;q=0, gzip", "gzip")]
    [InlineData("identity", null)]
    public async Task Text_is_compressed_as_the_client_asks(string accepted, string? encoding)
    {
        using var site = Published();
        await using var served = await site.Serve();
        using var response = await Get(served, "/a.txt", "Accept-Encoding", accepted);
        var body = await response.Content.ReadAsStreamAsync();
        using var reader = new StreamReader(encoding switch { "br" => new BrotliStream(body, CompressionMode.Decompress), "gzip" => new GZipStream(body, CompressionMode.Decompress), _ => body });
        Assert.Equal((encoding, site["static/a.txt"]), (response.Content.Headers.ContentEncoding.SingleOrDefault(), await reader.ReadToEndAsync()));
        Assert.Contains("Accept-Encoding", response.Headers.Vary);
    }

    [Fact]
    public void The_memory_cache_is_bounded()
    {
        using var site = Site();
        using var cache = new ResponseCache(capacity: 100_000);
        for (var i = 0; i < 1000; i++) cache.Add(site.App.Current, new KatexFileRoute($"/{i}", ""), new(new byte[1000], "text/plain"));
        Assert.InRange(cache.Count, 1, 50);
    }

    [Theory]
    [InlineData("", "", "")]
    [InlineData("", "/docs", "/docs")]
    [InlineData("/app", "", "/app")]
    [InlineData("/app", "docs/", "/app/docs")]
    public async Task MapTen_mounts_the_site_beside_other_endpoints(string pathBase, string prefix, string root)
    {
        using var site = Site();
        site["content/a.md"] = "[b](blog/)";
        var builder = WebApplication.CreateSlimBuilder(new WebApplicationOptions { EnvironmentName = "Production" });
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        await using var web = builder.Build();
        web.UsePathBase(pathBase);
        web.MapGet("/api", () => "own");
        TenEndpoints.Map(web, site.App, prefix, new(TextWriter.Null, TextWriter.Null));
        await web.StartAsync();

        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(web.Urls.Single()) };
        Assert.Equal("own", await client.GetStringAsync(pathBase + "/api"));
        Assert.Contains($"<a href=\"{root}/blog/\">b</a>", await client.GetStringAsync(root + "/a.html"));
        Assert.Equal(root + "/blog/", (await client.GetAsync(root + "/blog")).RequestMessage?.RequestUri?.AbsolutePath);
        Assert.Contains("<html", await client.GetStringAsync(root + "/"));
        using var draft = await client.GetAsync(root + "/soon.html");
        Assert.Equal(HttpStatusCode.NotFound, draft.StatusCode);
        Assert.Contains("Lost", await draft.Content.ReadAsStringAsync());
        await web.StopAsync();
    }
}
