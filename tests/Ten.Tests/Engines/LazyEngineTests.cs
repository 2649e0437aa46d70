using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using Ten.Content.Markdown;
using Ten.Engines;
using Ten.Engines.Diagrams;
using Ten.Engines.Drawings;
using Ten.Engines.Formulas;
using Ten.Engines.Highlighting;

namespace Ten.Tests.Engines;

public sealed class LazyEngineTests : IDisposable
{
    private static readonly string[] Engines = ["Jint", "Onigwrap"];

    private readonly string _folder = Directory.CreateTempSubdirectory("ten-cache-").FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Fact]
    public void A_second_render_from_a_flushed_cache_loads_no_engine()
    {
        var (first, second) = (new FreshProcess(), new FreshProcess());

        Assert.Equal(first.Run(nameof(RenderEverything), _folder), second.Run(nameof(RenderEverything), _folder));
        Assert.Equal(Engines, Engines.Intersect(first.Loaded));
        Assert.Empty(Engines.Intersect(second.Loaded));
    }

    [Fact]
    public void Plain_code_loads_no_engine_and_writes_no_cache()
    {
        var process = new FreshProcess();

        Assert.Contains("fn", process.Run(nameof(RenderPlainCode), _folder));
        Assert.Empty(Engines.Intersect(process.Loaded));
        Assert.Empty(Directory.GetFiles(_folder));
    }

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    [InlineData("th-TH")]
    [InlineData("sv-SE")]
    public void Output_does_not_depend_on_the_culture(string culture)
    {
        var (original, expected) = (CultureInfo.CurrentCulture, RenderEverything(null));
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            Assert.Equal(expected, RenderEverything(null));
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    private static string RenderEverything(string? folder)
    {
        var cache = new RenderCache(folder);
        var renderer = new CodeRenderer(cache, []);
        var html = renderer.Code("a = 1.5", FenceOptions.Parse("INI,linenos"))
            + cache.Run(new Formula(@"\frac{I}{1.5}", Display: true, MathMlOnly: false, new Dictionary<string, string>()))
            + cache.Run(new Diagram("graph TD\nI-->B"))
            + cache.Run(new Drawing("""{ "elements": [{ "type": "ellipse", "x": -1.5, "width": 90.5, "height": 40, "angle": 0.3 }] }""", "Egg"));
        cache.Flush();
        return html;
    }

    private static string RenderPlainCode(string folder)
    {
        var cache = new RenderCache(folder);
        var html = new CodeRenderer(cache, []).Code("fn", FenceOptions.Parse("nosuchlanguage")) + KatexFileRoute.Files[0];
        cache.Flush();
        return html;
    }

    /// <summary>Loads its own copy of Ten, and so sees which assemblies that copy asks for.</summary>
    private sealed class FreshProcess : AssemblyLoadContext
    {
        public List<string> Loaded { get; } = [];

        public string? Run(string method, string folder) =>
            (string?)LoadFromAssemblyName(typeof(LazyEngineTests).Assembly.GetName()).GetType(typeof(LazyEngineTests).FullName!)!
                .GetMethod(method, BindingFlags.Static | BindingFlags.NonPublic)!.Invoke(null, [folder]);

        protected override Assembly? Load(AssemblyName assemblyName)
        {
            var name = assemblyName.Name!;
            lock (Loaded)
                Loaded.Add(name);
            return name.StartsWith("Ten.", StringComparison.Ordinal) ? LoadFromAssemblyPath(Path.Combine(AppContext.BaseDirectory, name + ".dll")) : null;
        }
    }
}
