using System.Text;
using System.Text.RegularExpressions;
using NetVips;

namespace Ten.Tests.Images;

/// <summary>Makes small images for tests, and reads those that a site has made.</summary>
internal static class Pictures
{
    public const string Xmp = """
        <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
        <rdf:Description xmlns:exif="http://ns.adobe.com/exif/1.0/" xmlns:dc="http://purl.org/dc/elements/1.1/" exif:GPSLatitude="51,30.7654N">
        <exif:GPSLongitude>0,7.6543W</exif:GPSLongitude><dc:format>kept</dc:format></rdf:Description></rdf:RDF></x:xmpmeta>
        """;

    /// <summary>Red on the left and blue on the right.</summary>
    public static Image Halves(int width, int height)
    {
        var isLeft = Image.Xyz(width, height)[0] < width / 2.0;
        return isLeft.Ifthenelse(new[] { 200, 30, 30 }, new[] { 30, 30, 200 }).Cast(Enums.BandFormat.Uchar)
            .Copy(interpretation: Enums.Interpretation.Srgb);
    }

    public static byte[] Plain(string extension, int width = 1000, int height = 500) => Halves(width, height).WriteToBuffer(extension);

    /// <summary>As a phone and an editor leave it: lying on its side, with a position in both EXIF and XMP.</summary>
    public static byte[] FromPhone(string extension) => Halves(200, 100).Mutate(image =>
    {
        image.Set(GValue.GIntType, "orientation", 6);
        image.Set(GValue.GStrType, "exif-ifd0-Make", "Teapot");
        image.Set(GValue.GStrType, "exif-ifd3-GPSLatitude", "51/1 30/1 987654321/100000000");
        image.Set(GValue.BlobType, "xmp-data", Encoding.UTF8.GetBytes(Xmp));
    }).WriteToBuffer(extension);

    public static byte[] Animation(string extension) => Halves(40, 20).Join(Halves(40, 20).Invert(), Enums.Direction.Vertical)
        .Mutate(image => image.Set(GValue.GIntType, "page-height", 20)).WriteToBuffer(extension);

    /// <summary>Looks for the values of <see cref="FromPhone"/> themselves, wherever they lie.</summary>
    public static bool HoldsPosition(byte[] file)
    {
        var seconds = BitConverter.GetBytes(987654321);
        return file.IndexOf(seconds) >= 0 || file.IndexOf([.. Enumerable.Reverse(seconds)]) >= 0
            || file.IndexOf("30.7654"u8) >= 0 || file.IndexOf("7.6543"u8) >= 0;
    }

    public static Image Open(this TestSite site, string url) => Image.NewFromBuffer(site.BytesAt(url));

    public static byte[] BytesAt(this TestSite site, string url) => File.ReadAllBytes(site.PathOf("build" + Uri.UnescapeDataString(url)));

    public static string Attribute(string html, string name) => Regex.Match(html, $"\\s{name}=\"([^\"]*)\"").Groups[1].Value;

    /// <summary>The URLs of the first <c>srcset</c>.</summary>
    public static string[] Candidates(string html) => [.. Attribute(html, "srcset").Split(", ").Select(each => each.Split(' ')[0])];

    public static TestSite ImageSite(string page = "![A pot](pot.jpg)", string settings = "") => new TestSite
    {
        ["content/a.md"] = page,
        ["templates/page.html"] = "{{ content }}",
        ["site.toml"] = "[images]\n" + settings,
    }.With("Ten.Images");

    public static void AssertColour(double[] expected, double[] actual) =>
        Assert.All(expected.Zip(actual), pair => Assert.InRange(pair.Second, pair.First - 8, pair.First + 8));
}
