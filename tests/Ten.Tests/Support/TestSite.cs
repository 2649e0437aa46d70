using System.Globalization;
using System.Runtime.Loader;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Ten.Commands;
using Ten.Composition;
using Ten.Content.Routing;
using Ten.Content.Table;
using Ten.Disk.Scanning;

namespace Ten.Tests.Support;

/// <summary>A site in a temporary folder, compiled by the real compiler and run in this process.</summary>
internal sealed class TestSite : ScratchFolder
{
    private AssemblyLoadContext? _context;
    private SiteApp? _app;
    private int _builds;

    /// <summary>The hooks that a site's <c>Program.cs</c> would set.</summary>
    public Action<TenOptions>? Configure { get; set; }

    /// <summary>The compiled site. Compiling it fails the test on any diagnostic, unless <see cref="Compile"/> has already returned them.</summary>
    public SiteApp App
    {
        get
        {
            if (_app is null) Compile().Are();
            return _app ?? throw new InvalidOperationException("The site did not compile.");
        }
    }

    /// <summary>Builds the site as it is now.</summary>
    /// <returns>The warnings and errors, as in <c>content/a.md(1,1): error TEN001: ...</c>.</returns>
    public List<string> Compile()
    {
        SiteCompiler.Driver(this, SiteCompiler.Inputs(this)).RunGeneratorsAndUpdateCompilation(SiteCompiler.Compilation(this), out var compilation, out var generated);
        using var image = new MemoryStream();
        var emitted = compilation.Emit(image, options: new(debugInformationFormat: Microsoft.CodeAnalysis.Emit.DebugInformationFormat.Embedded));
        var diagnostics = generated.Concat(emitted.Diagnostics).Where(each => each.Severity >= DiagnosticSeverity.Warning).ToList();

        _app = null;
        if (diagnostics.TrueForAll(each => each.Severity != DiagnosticSeverity.Error))
        {
            var path = $"bin/{++_builds}/Site.dll";
            Write(path, image.ToArray());
            _context = new(path, isCollectible: true);
            var assembly = _context.LoadFromAssemblyPath(PathOf(path));
            _app = SiteRegistry.Of(assembly) ?? throw new InvalidOperationException("The generator registered no site.");
            Configure?.Invoke(_app.Options);
            AssertCompiledEqualsLive(_app.Compiled);
        }
        return diagnostics.ConvertAll(each => Relative(Microsoft.CodeAnalysis.CSharp.CSharpDiagnosticFormatter.Instance.Format(each, CultureInfo.InvariantCulture)));
    }

    public async Task<CommandResult> Run(params string[] args)
    {
        var output = new StringWriter();
        var shared = TextWriter.Synchronized(output);
        var code = await CommandLine.RunAsync(App, args, new(shared, shared));
        return new(code, Relative(output.ToString()));
    }

    /// <summary>Exports, and fails the test unless the summary is all that is printed.</summary>
    public async Task<string> Export(params string[] args)
    {
        var result = await Run(["export", .. args]);
        Assert.True(result is { Code: 0, Lines.Length: 1 }, result.Output);
        return result.Output;
    }

    /// <summary>Exports, and returns one file of the output.</summary>
    public async Task<string> Exported(string path)
    {
        await Export();
        return this["build/" + path];
    }

    /// <summary>What the export wrote, less the theme's own files and the manifest.</summary>
    public List<string> Output() => Files("build").FindAll(path => !path.StartsWith("ten/", StringComparison.Ordinal) && path is not (".ten-manifest" or "404.html"));

    /// <summary>Calls the static method <c>Probe.Run</c> of the site's own C#.</summary>
    public string? Probe() => App.Assembly.GetType("Probe")?.GetMethod("Run")?.Invoke(null, null)?.ToString();

    /// <summary>Writes a file and gives it back its time, as a tool that preserves times does.</summary>
    public void ReplaceUnseen(string path, string text)
    {
        var written = File.GetLastWriteTimeUtc(PathOf(path));
        this[path] = text;
        File.SetLastWriteTimeUtc(PathOf(path), written);
    }

    public Task<ServedSite> Serve(params string[] args) => ServedSite.Start(App, args);

    public override void Dispose()
    {
        _context?.Unload();
        base.Dispose();
    }

    // The compiler and the runtime find and read files by different means, and only the compiler's result goes through the table's
    // format. Every site of every test shows that they agree, and that the format forgets nothing.
    private void AssertCompiledEqualsLive(CompiledTable compiled)
    {
        var sources = compiled.Table.Sources;
        var live = Router.Route(new SourceReader(new(Root, sources.Folders)).Scan(SourceReader.Nothing(sources.Folders, sources.Code)));
        Assert.Equal(Shapes.Of(live), Shapes.Of(compiled.Table));
    }

    // A file's path reads the same on every system.
    private string Relative(string text) =>
        Regex.Replace(text, Regex.Escape(Root + Path.DirectorySeparatorChar) + @"(?<path>[^(:'\n]*)", WithSlashes).ReplaceLineEndings("\n");

    private static string WithSlashes(Match file) => file.Groups["path"].Value.Replace(Path.DirectorySeparatorChar, '/');
}

internal sealed record CommandResult(int Code, string Output)
{
    public string[] Lines => Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
}

internal static class DiagnosticAssertions
{
    /// <summary>The diagnostics are exactly these, each given by its start; after " ... ", by more text that it holds.</summary>
    public static void Are(this IEnumerable<string> diagnostics, params string[] expected)
    {
        var actual = diagnostics.ToList();
        static bool Matches(string line, string wanted) => wanted.Split(" ... ") is var parts
            && line.StartsWith(parts[0], StringComparison.Ordinal) && parts.All(part => line.Contains(part, StringComparison.Ordinal));
        Assert.True(actual.Count == expected.Length && actual.Zip(expected, Matches).All(same => same),
            $"Expected:\n{string.Join('\n', expected)}\nActual:\n{string.Join('\n', actual)}");
    }
}
