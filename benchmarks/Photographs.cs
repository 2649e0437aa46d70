using static Ten.Benchmarks.Workbench;

namespace Ten.Benchmarks;

/// <summary>Ten.Images beside Hugo: phone photographs, ten to a page, each published as it is and as WebP at three widths.</summary>
internal static class Photographs
{
    private const int PerPage = 10;

    /// <summary>Beyond this Hugo takes long, and only Ten's memory is of interest.</summary>
    private const int MostForHugo = 200;

    // Clouds with grain: 12 megapixels that compress as badly as a phone's, with a position to remove.
    private const string Camera = """
        using NetVips;
        for (var shot = 0; shot < int.Parse(args[0]); shot++)
        {
            Image Clouds(int cell, int seed) => Image.Perlin(4032, 3024, cellSize: cell, seed: seed);
            var detail = (Clouds(90, shot) * 40) + (Clouds(12, shot) * 25) + Image.Gaussnoise(4032, 3024, sigma: 7, mean: 128, seed: shot);
            var colour = Clouds(900, shot).Bandjoin(Clouds(700, shot + 100), Clouds(800, shot + 200)) * 110;
            (colour + detail).Cast(Enums.BandFormat.Uchar).Copy(interpretation: Enums.Interpretation.Srgb)
                .Mutate(image => image.Set(GValue.GStrType, "exif-ifd3-GPSLatitude", "51/1 30/1 0/1"))
                .Jpegsave($"{shot}.jpg", q: 93, subsampleMode: Enums.ForeignSubsample.On);
        }
        """;

    private const string HugoImage = """
        {{ $image := .Page.Resources.Get .Destination -}}
        <img src="{{ $image.RelPermalink }}" width="{{ $image.Width }}" height="{{ $image.Height }}" srcset="
        {{- range slice 480 960 1440 }}{{ ($image.Resize (printf "%dx webp q78" .)).RelPermalink }} {{ . }}w, {{ end }}">
        """;

    public static async Task Run(Workbench bench, int count)
    {
        var shots = await Shoot(bench, Math.Min(count, PerPage));
        Console.WriteLine($"{count:N0} photographs of {shots.Average(shot => shot.Length) / 1e6:0.0} MB");

        var ten = NewImageSite(bench);
        WriteAlbums(ten, shots, count);
        Write(ten, "templates/page.html", "{{ content }}");
        await Workbench.Run(ten, "dotnet", "build", "-p:UseSharedCompilation=false");
        var cold = await Measure("Ten, cold", ten, [.. App, "export"]);
        await Measure("Ten, again", ten, [.. App, "export"]);
        Directory.Delete(ten, recursive: true);
        if (count > MostForHugo) return;

        var hugo = bench.NewFolder();
        WriteAlbums(hugo, shots, count);
        Write(hugo, "config.toml", "disableKinds = ['home', 'section', 'taxonomy', 'term', 'RSS']\ntimeout = '1h'\n");
        Write(hugo, "layouts/_default/single.html", "{{ .Content }}");
        Write(hugo, "layouts/_default/_markup/render-image.html", HugoImage);
        var theirs = await Measure("Hugo, cold", hugo, "hugo", "--quiet", "--destination", "build");
        await Measure("Hugo, again", hugo, "hugo", "--quiet", "--destination", "build");
        Console.WriteLine($"cold ratio {cold.Seconds / theirs.Seconds:0.00}");
    }

    private static string NewImageSite(Workbench bench)
    {
        var site = bench.NewSite(new Corpus(pages: 0));
        var project = File.ReadAllText(Path.Combine(site, "Site.csproj"));
        Write(site, "Site.csproj", project.Replace("Include=\"Ten\"", "Include=\"Ten.Images\""));
        return site;
    }

    // The package brings libvips, so a site's own program can stand in for the camera.
    private static async Task<List<byte[]>> Shoot(Workbench bench, int count)
    {
        var camera = NewImageSite(bench);
        Write(camera, "Program.cs", Camera);
        await Workbench.Run(camera, "dotnet", "build", "-p:UseSharedCompilation=false");
        await Workbench.Run(camera, [.. App, $"{count}"]);
        return [.. Enumerable.Range(0, count).Select(shot => File.ReadAllBytes(Path.Combine(camera, $"{shot}.jpg")))];
    }

    // Each file gets its number after its end mark, so that neither program can take two for the same.
    private static void WriteAlbums(string site, List<byte[]> shots, int count)
    {
        foreach (var numbers in Enumerable.Range(0, count).Chunk(PerPage))
        {
            var album = $"content/album-{numbers[0]}";
            var images = string.Concat(numbers.Select(number => $"![]({number}.jpg)\n\n"));
            Write(site, $"{album}/index.md", "---\ntitle: Album\n---\n" + images);
            foreach (var number in numbers)
            {
                byte[] file = [.. shots[number % shots.Count], .. BitConverter.GetBytes(number)];
                File.WriteAllBytes(Path.Combine(site, album, $"{number}.jpg"), file);
            }
        }
    }

    private static async Task<Measurement> Measure(string name, string site, params string[] command)
    {
        var run = await Workbench.Run(site, command);
        var made = new DirectoryInfo(Path.Combine(site, "build")).GetFiles("*.webp", SearchOption.AllDirectories);
        Console.WriteLine($"{name,-12} {run}; {made.Length:N0} WebP files of {made.Sum(file => file.Length) / 1e6:0.0} MB");
        return run;
    }
}
