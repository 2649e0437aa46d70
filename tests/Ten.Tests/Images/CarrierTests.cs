using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using NetVips;
using Ten.Images.Positions;
using static Ten.Tests.Images.Pictures;

namespace Ten.Tests.Images;

/// <summary>A position is found by a file's bytes, whatever its name says.</summary>
public class CarrierTests
{
    private static readonly byte[] Photograph = FromPhone(".jpg");
    private static readonly string Encoded = Convert.ToBase64String(Photograph);

    /// <summary>A latitude of 51° 30′ 9.87654321″.</summary>
    private static readonly byte[] Latitude = Numbers(51, 1, 30, 1, 987654321, 100000000);

    [Fact]
    public async Task A_photograph_under_any_name_loses_it_in_an_export_and_from_a_server()
    {
        string[] paths = ["static/photo.jpg_original", "content/scan.nrw", "static/download", "static/notes.txt", "templates/assets/a.bin"];
        using var site = ImageSite("A");
        foreach (var path in paths) site.Write(path, Photograph);
        await site.Export();

        await using var served = await site.Serve();
        foreach (var url in (string[])["/photo.jpg_original", "/scan.nrw", "/download", "/notes.txt", "/ten/a.bin"])
        {
            Assert.False(HoldsPosition(site.BytesAt(url)), url);
            Assert.Equal(200, site.Open(url).Width);
            Assert.Equal(site.BytesAt(url), await served.Client.GetByteArrayAsync(url));
        }
    }

    [Theory]
    [InlineData("Olympus")]
    [InlineData("Panasonic")]
    [InlineData("Minolta")]
    [InlineData("Canon")]
    [InlineData("Photoshop")]
    [InlineData("BigTIFF")]
    [InlineData("sub-image")]
    [InlineData("PDF")]
    [InlineData("sidecar")]
    [InlineData("PNG with a trailer")]
    public void A_file_that_can_be_cleaned_keeps_its_length(string kind)
    {
        byte[] file = kind switch
        {
            "Olympus" => Tiff("IIRO"),
            "Panasonic" => Tiff("IIU\0"),
            "Minolta" => [.. "\0MRM\0\0\0\x50\0TTW\0\0\0\x48"u8, .. Tiff("II*\0")],
            "Canon" => [0, 0, 0, 16, .. "ftypcrx \0\0\0\x01\0\0\0\x3A"u8, .. "CMT4II*\0"u8, .. Numbers(8), .. Folder(2, 5, 3, 26), .. Latitude],
            "Photoshop" => [.. "8BPS\0\x02"u8, .. new byte[28], .. "8BIM"u8, 4, 0x22, 0, 0, 0, 0, 0, 68, .. Tiff("II*\0")],
            "BigTIFF" => [.. "II+\0"u8, .. Numbers(8, 16, 0, 1, 0, 0x108825, 1, 0, 52, 0, 0, 0, 1, 0, 0x50002, 3, 0, 88, 0, 0, 0), .. Latitude],
            "sub-image" => [.. "II*\0"u8, .. Numbers(8), .. Folder(0x14A, 4, 1, 26), .. Folder(0x8825, 4, 1, 44), .. Folder(2, 5, 3, 62), .. Latitude],
            "PDF" => [.. "%PDF-1.4\nstream\n"u8, .. Photograph, .. "\nendstream"u8],
            "sidecar" => Encoding.UTF8.GetBytes(Xmp),
            _ => [.. Plain(".png"), .. Photograph],
        };
        Assert.True(HoldsPosition(file));
        var cleaned = GpsPosition.Remove(file) ?? file;
        Assert.False(HoldsPosition(cleaned));
        Assert.Equal(file.Length, cleaned.Length);
    }

    [Theory]
    [InlineData("data:;base64,", "plain", "")]
    [InlineData("data:application/octet-stream;base64,", "plain", "")]
    [InlineData("data:image/jpeg;charset=utf-8;name=a.jpg;base64,", "plain", "")]
    [InlineData("DATA:IMG/JPG; BASE64,", "unpadded", "")]
    [InlineData("data:image/png;base64,", "unpadded", " 2x")]
    [InlineData("data:image/jpeg;base64,", "URL", "")]
    [InlineData("data:image/jpeg;base64,", "XML", "")]
    [InlineData("data:image\\/jpeg;base64,", "JSON", "")]
    [InlineData("data:image/jpeg;base64,", "spaces", "")]
    [InlineData("data:image/jpeg;base64,", "long lines", "")]
    public void A_data_URL_is_cleaned_however_it_is_spelt(string start, string spelling, string after)
    {
        var data = spelling switch
        {
            "unpadded" => Encoded.TrimEnd('='),
            "URL" => Uri.EscapeDataString(Encoded),
            "XML" => Encoded.Replace("+", "&#43;").Replace("/", "&#x2F;"),
            "JSON" => Encoded.Replace("/", "\\/").Replace("+", "\\u002B").Insert(4, "\\n"),
            "spaces" => string.Join(' ', Encoded.Chunk(76).Select(line => new string(line))),
            "long lines" => string.Join("\r\n  ", Encoded.Chunk(260).Select(line => new string(line))),
            _ => Encoded,
        };
        var cleaned = GpsPosition.Remove(Encoding.UTF8.GetBytes($"<svg><image href=\"{start}{data}{after}\"/></svg>")) ?? [];
        var expected = Convert.ToBase64String(GpsPosition.Remove(Photograph) ?? []);
        Assert.Equal($"<svg><image href=\"{start}{expected}{after}\"/></svg>", Encoding.UTF8.GetString(cleaned));
    }

    [Fact]
    public void So_is_one_that_is_nested_compressed_in_UTF_16_or_not_in_base_64()
    {
        static string Drawing(byte[] inside) => $"<svg><image href='data:;base64,{Convert.ToBase64String(inside)}'/></svg>";
        var (before, after) = (Drawing(Photograph), Drawing(GpsPosition.Remove(Photograph) ?? []));
        byte[] Nested(string drawing) => Encoding.UTF8.GetBytes(Drawing(Encoding.UTF8.GetBytes(drawing)));
        Assert.Equal(Nested(after), GpsPosition.Remove(Nested(before)));
        Assert.Equal(Encoding.Unicode.GetBytes("\uFEFF" + after), GpsPosition.Remove(Encoding.Unicode.GetBytes("\uFEFF" + before)));

        using var unpacked = new GZipStream(new MemoryStream(GpsPosition.Remove(Gzip(Encoding.UTF8.GetBytes(before))) ?? []), CompressionMode.Decompress);
        Assert.Equal(after, new StreamReader(unpacked).ReadToEnd());

        static string Escaped(byte[] bytes) => $"a {{ b: url(data:image/jpeg,{Regex.Replace(Convert.ToHexString(bytes), "..", "%$0")}) }}";
        Assert.Equal(Escaped(GpsPosition.Remove(Photograph) ?? []), EmbeddedPosition.Remove(Escaped(Photograph)));
    }

    [Theory]
    [InlineData("zip", "in 'word/media/image1.jpeg'")]
    [InlineData("tar", "cannot rewrite")]
    [InlineData("tgz", "cannot rewrite")]
    [InlineData("pdf", "cannot rewrite")]
    [InlineData("xcf", "cannot rewrite")]
    [InlineData("miff", "cannot rewrite")]
    [InlineData("jpg", "cannot clean")]
    [InlineData("webm", "This video")]
    [InlineData("mp4_original", "This video")]
    public async Task What_cannot_be_cleaned_is_neither_exported_nor_served(string extension, string reason)
    {
        byte[] tar = [.. "a.jpg"u8, .. new byte[507], .. Photograph];
        byte[] file = extension switch
        {
            "zip" => Zip("word/media/image1.jpeg", Photograph),
            "tar" => tar,
            "tgz" => Gzip(tar),
            "pdf" => [.. "%PDF-1.4\n/ByteRange [0 1]\n"u8, .. Photograph],
            "xcf" => [.. "gimp xcf v011\0<tag name=\"Exif.GPSInfo.GPSLatitude\">51/1 30/1 9/1</tag>"u8],
            "miff" => [.. Encoding.ASCII.GetBytes("id=ImageMagick".PadRight(2000)), .. Photograph],
            "jpg" => [.. Plain(".jpg"), .. "c2pa\0pexif:GPSLatitudek51,30.7654N"u8],
            "webm" => [0x1A, 0x45, 0xDF, 0xA3, 0, .. "LOCATION"u8, 0x44, 0x87, 0x92, .. "+30.7654-007.6543/"u8],
            _ => [0, 0, 0, 12, .. "ftypqt  "u8, 0, 0, 0, 0, .. "moovdata"u8, 0, 0, 0, 1, 0, 0, 0, 0, .. "+30.7654-007.6543+012.000/"u8],
        };
        using var site = ImageSite("A");
        site.Write("static/a." + extension, file);
        (await site.Run("export")).Lines.Are($"static/a.{extension}(1,1): error TEN052 ... GPS ... {reason}", "error:");

        await using var served = await site.Serve();
        Assert.Equal(500, await served.Status("/a." + extension));
    }

    [Fact]
    public async Task Nor_is_its_fingerprinted_copy()
    {
        using var site = ImageSite("A");
        site["templates/page.html"] = "{{ asset_url \"a.zip\" }} ";
        site.Write("templates/assets/a.zip", Zip("a.jpg", Photograph));
        await using var served = await site.Serve();
        Assert.Equal(500, await served.Status((await served.Text("/a.html")).Split(' ')[0]));
    }

    [Fact]
    public void What_only_looks_like_a_position_is_left_alone()
    {
        byte[] withoutFix = [.. "II*\0"u8, .. Numbers(8), .. Folder(0x8825, 4, 1, 26), .. Folder(2, 5, 3, 44), .. Numbers(0, 1, 0, 1, 0, 1)];
        byte[][] files =
        [
            [],
            Encoding.UTF8.GetBytes("<rdf:RDF><rdf:Description schema:latitude='51.5'/></rdf:RDF>"),
            Encoding.UTF8.GetBytes($"packet = '''{Xmp}'''"),
            Encoding.UTF8.GetBytes("In base64, every three bytes become four, and data:,%00 is one."),
            Zip("a.tif", withoutFix),
            Zip("a.py", Encoding.UTF8.GetBytes(Xmp)),
            Gzip(Photograph)[..40],
            [.. "PK\x03\x04 and no more"u8],
            [0, .. "asm exif:GPSLatitude\0exif:GPSLongitude"u8],
            Image.Gaussnoise(600, 600, seed: 1).Cast(Enums.BandFormat.Uchar).WriteToBuffer(".tif"),
        ];
        Assert.All(files, file => Assert.Null(GpsPosition.Remove(file)));
    }

    /// <summary>A directory of TIFF with one entry. It takes 18 bytes.</summary>
    private static byte[] Folder(int tag, int type, int count, int offset) => [1, 0, .. Numbers(tag | (type << 16), count, offset, 0)];

    private static byte[] Tiff(string signature) =>
        [.. Encoding.Latin1.GetBytes(signature), .. Numbers(8), .. Folder(0x8825, 4, 1, 26), .. Folder(2, 5, 3, 44), .. Latitude];

    private static byte[] Numbers(params int[] numbers) => [.. numbers.SelectMany(BitConverter.GetBytes)];

    private static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal)) gzip.Write(bytes);
        return packed.ToArray();
    }

    private static byte[] Zip(string name, byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create))
        using (var entry = zip.CreateEntry(name).Open())
        {
            entry.Write(bytes);
        }
        return packed.ToArray();
    }
}
