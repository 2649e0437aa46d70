using System.Buffers.Binary;
using NetVips;
using Ten.Images.Originals;
using static Ten.Tests.Images.Pictures;

namespace Ten.Tests.Images;

public class BadImageTests
{
    public static TheoryData<string, string> Faults => new()
    {
        { "empty.jpg", "is empty" },
        { "text.jpg", "does not hold an image" },
        { "text.svg", "does not hold an image" },
        { "png.svg", "Rename it to 'png.png'" },
        { "pointer.png", "git lfs pull" },
        { "half.jpg", "cut short" },
        { "half.png", "cut short" },
        { "half.gif", "cut short" },
        { "half.webp", "cut short" },
        { "half.avif", "cut short" },
        { "half.svg", "cut short" },
        { "half.tif", "" },
        { "huge.png", "30000 by 30000 pixels, past the limit of 120 million" },
        { "holed.png", "is damaged" },
    };

    [Theory]
    [MemberData(nameof(Faults))]
    public async Task A_bad_image_is_refused_at_the_page_and_the_last_export_stays(string name, string reason)
    {
        using var site = ImageSite("Before");
        await site.Export();
        var before = site.Files("build");
        site["content/a.md"] = $"Text\n\nSee ![]({name})";
        site.Write("content/" + name, Bad(name));

        var result = await site.Run("export");
        result.Lines.Are($"content/a.md(3,5): error TEN052: The image 'content/{name}' ... {reason}", "error: ... Nothing was written");
        Assert.Equal(before, site.Files("build"));
        Assert.Contains("Before", site["build/a.html"]);
    }

    [Theory]
    [InlineData("pot.jpg", ".png")]
    [InlineData("pot.png", ".webp")]
    [InlineData("pot.gif", ".jpg")]
    public async Task A_sound_picture_under_the_name_of_another_kind_is_shown(string name, string kind)
    {
        using var site = ImageSite($"![]({name})", "widths = [100]");
        site.Write("content/" + name, Plain(kind));
        Assert.Equal(100, site.Open(Assert.Single(Candidates(await site.Exported("a.html")))).Width);
    }

    [Fact]
    public async Task A_template_that_meets_a_bad_image_names_the_page()
    {
        using var site = ImageSite("A");
        site["templates/page.html"] = "{{ image \"pot.jpg\" width: 9 }}";
        site["content/pot.jpg"] = "";
        (await site.Run("export")).Lines.Are("content/pot.jpg(1,1): error TEN052 ... 'content/a.md' ... is empty", "error:");
    }

    [Fact]
    public async Task As_a_warning_it_leaves_the_image_as_it_was()
    {
        using var site = ImageSite(settings: "[diagnostics]\nTEN052 = 'warning'");
        site.Write("content/pot.jpg", Bad("half.jpg"));
        Assert.Equal(0, (await site.Run("export")).Code);
        Assert.Equal("<p><img src=\"/pot.jpg\" alt=\"A pot\" /></p>\n", site["build/a.html"]);
    }

    [Fact]
    public async Task Serve_shows_it_in_the_overlay()
    {
        using var site = ImageSite();
        site.Write("content/pot.jpg", Bad("half.jpg"));
        await using var served = await site.Serve();
        Assert.Contains("content/a.md(1,1): TEN052", await served.Text("/a.html"));
    }

    private static byte[] Bad(string name)
    {
        var extension = Path.GetExtension(name);
        byte[] Noisy() => extension == ".svg"
            ? "<svg width='9' height='9'><path d='M0 0 L1 1 L2 2 L3 3 L4 4 L5 5 L6 6'/></svg>"u8.ToArray()
            : Image.Gaussnoise(200, 200, seed: 1).Cast(Enums.BandFormat.Uchar).WriteToBuffer(extension);
        return Path.GetFileNameWithoutExtension(name) switch
        {
            "empty" => [],
            "text" => "<html>Not found</html>"u8.ToArray(),
            "png" => Plain(".png"),
            "pointer" => "version https://git-lfs.github.com/spec/v1\n"u8.ToArray(),
            "half" => Noisy()[..(Noisy().Length / 2)],
            "huge" => WithChunk(Plain(".png"), "IHDR", header => BinaryPrimitives.WriteInt64BigEndian(header, (30_000L << 32) + 30_000)),
            _ => WithChunk(Noisy(), "IDAT", pixels => pixels.Fill(0xFF)),
        };
    }

    private static byte[] WithChunk(byte[] png, string type, Action<Span<byte>> change)
    {
        var chunk = PngChunks.Of(png).First(each => each.Type == type);
        change(png.AsSpan(chunk.Data));
        PngChunks.Seal(png, chunk);
        return png;
    }
}
