using System.IO.Compression;
using System.Text;
using NetVips;
using Ten.Images.Originals;
using Ten.Images.Positions;
using static Ten.Tests.Images.Pictures;

namespace Ten.Tests.Images;

public class GpsPositionTests
{
    [Theory]
    [InlineData(".jpg")]
    [InlineData(".png")]
    [InlineData(".webp")]
    [InlineData(".avif")]
    [InlineData(".tif")]
    public void An_original_loses_its_position_and_nothing_else(string extension)
    {
        var original = FromPhone(extension);
        Assert.True(HoldsPosition(original));
        var cleaned = GpsPosition.Remove([.. original]) ?? original;
        Assert.False(HoldsPosition(cleaned));

        var (before, after) = (Image.NewFromBuffer(original), Image.NewFromBuffer(cleaned, failOn: Enums.FailOn.Error));
        Assert.Equal(before.WriteToMemory<byte>(), after.WriteToMemory<byte>());
        Assert.Equal(before.GetFields().Where(field => !field.Contains("GPS", StringComparison.Ordinal)), after.GetFields());
        Assert.Equal((100, 200), (after.Autorot().Width, after.Autorot().Height));

        var xmp = (byte[])after.Get("xmp-data");
        Assert.Contains("<dc:format>kept</dc:format>", Encoding.UTF8.GetString(xmp));
        Assert.False(HoldsPosition(xmp));
        Assert.Null(GpsPosition.Remove(cleaned));
    }

    [Fact]
    public void What_a_phone_appends_to_a_photograph_loses_it_too()
    {
        byte[] video = [0, 0, 0, 30, 0xA9, .. "xyz"u8, 0, 18, 0, 0, .. "+30.7654-007.6543/"u8];
        byte[] file = [.. Plain(".jpg"), .. FromPhone(".jpg"), .. video];
        Assert.False(HoldsPosition(GpsPosition.Remove(file) ?? video));
    }

    [Theory]
    [InlineData("Raw profile type exif")]
    [InlineData("exif:GPSLatitude")]
    public void Compressed_text_with_a_position_is_dropped_from_a_PNG(string keyword)
    {
        var exif = (byte[])Image.NewFromBuffer(FromPhone(".jpg")).Get("exif-data");
        var text = keyword[0] == 'R' ? $"\nexif\n {exif.Length}\n{Convert.ToHexStringLower(exif)}\n" : "51/1";
        var harmless = WithText(Plain(".png"), "Comment", "Tea");
        Assert.Null(GpsPosition.Remove(harmless));
        Assert.Equal(harmless, GpsPosition.Remove(WithText(harmless, keyword, text)));
    }

    [Fact]
    public void No_damage_to_the_metadata_makes_it_crash_or_touch_the_pixels()
    {
        var random = new Random(1);
        var original = FromPhone(".jpg");
        var (exif, pixels) = (original.IndexOf("Exif\0\0"u8) + 6, original.IndexOf((byte[])[0xFF, 0xDB]));
        for (var round = 0; round < 3000; round++)
        {
            byte[] file = [.. original];
            for (var count = 0; count < 4; count++) file[exif + random.Next(300)] = (byte)random.Next(256);
            try
            {
                Assert.Equal(original[pixels..], (GpsPosition.Remove(file) ?? file)[pixels..]);
                GpsPosition.Remove(file[..random.Next(pixels)]);
            }
            catch (PositionStays)
            {
                // XMP that is too damaged to be cleaned still shows the position.
                Assert.True(HoldsPosition(file));
            }
        }
    }

    [Fact]
    public async Task No_file_of_an_export_or_a_server_has_a_position()
    {
        using var site = ImageSite();
        site["templates/page.html"] = "{{ content }}<a href=\"{{ asset_url \"own.jpg\" }}\">";
        foreach (var path in (string[])["content/pot.jpg", "content/unused.JPEG", "static/raw.jpg", "templates/assets/own.jpg"])
            site.Write(path, FromPhone(".jpg"));
        await site.Export();

        await using var served = await site.Serve();
        var images = site.Files("build").Where(path => Path.GetExtension(path) is ".jpg" or ".JPEG" or ".webp").ToList();
        Assert.Equal(6, images.Count);
        foreach (var path in images)
        {
            Assert.False(HoldsPosition(site.BytesAt("/" + path)), path);
            Assert.Equal(site.BytesAt("/" + path), await served.Client.GetByteArrayAsync(path));
        }
        Assert.Equal(FromPhone(".jpg"), File.ReadAllBytes(site.PathOf("content/pot.jpg")));
    }

    [Fact]
    public async Task A_video_with_a_position_is_neither_exported_nor_served_unless_the_site_allows_it()
    {
        using var site = ImageSite("A");
        byte[] start = [0, 0, 0, 16, .. "ftypisom"u8, 0, 0, 0, 0, 0, 0, 0, 38, .. "moov"u8];
        site.Write("static/walk.mp4", [.. start, 0, 0, 0, 30, 0xA9, .. "xyz"u8, 0, 18, 0, 0, .. "+30.7654-007.6543/"u8]);
        site.Write("static/plain.mp4", [.. start, .. new byte[30]]);
        (await site.Run("export")).Lines.Are("static/walk.mp4(1,1): error TEN052 ... GPS", "error:");

        await using var served = await site.Serve();
        Assert.Equal((500, 200), (await served.Status("/walk.mp4"), await served.Status("/plain.mp4")));
        Assert.Contains("walk.mp4(1,1): error TEN052", served.Output);

        site["site.toml"] = "diagnostics.TEN052 = 'warning'";
        await Eventually.Holds(async () => Assert.Equal(200, await served.Status("/walk.mp4")));
    }

    [Theory]
    [InlineData("\r\n")]
    [InlineData("&#10;")]
    public async Task A_photograph_inside_a_drawing_or_a_page_loses_it(string lineEnd)
    {
        var lines = Convert.ToBase64String(FromPhone(".jpg"), Base64FormattingOptions.InsertLineBreaks);
        using var site = ImageSite($"![](data:image/jpeg;base64,{Convert.ToBase64String(FromPhone(".jpg"))})");
        site["static/map.svg"] = $"<svg><title>Café</title><image href=\"data:image/jpeg;base64,{lines.Replace("\r\n", lineEnd)}\"/></svg>";
        await site.Export();

        await using var served = await site.Serve();
        foreach (var text in (string[])[site["build/a.html"], site["build/map.svg"], await served.Text("/a.html"), await served.Text("/map.svg")])
        {
            var photograph = Convert.FromBase64String(text.Split("base64,")[1].Split('"')[0]);
            Assert.False(HoldsPosition(photograph));
            Assert.Equal(200, NetVips.Image.NewFromBuffer(photograph).Width);
        }
        Assert.StartsWith("<svg><title>Café</title>", site["build/map.svg"]);
    }

    private static byte[] WithText(byte[] png, string keyword, string text)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.SmallestSize)) zlib.Write(Encoding.Latin1.GetBytes(text));
        var chunk = PngChunks.Write("zTXt", [.. Encoding.Latin1.GetBytes($"{keyword}\0\0"), .. packed.ToArray()]);
        return [.. png[..^12], .. chunk, .. png[^12..]];
    }
}
