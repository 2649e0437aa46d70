using System.Text.Json.Nodes;
using Ten.Packages;

namespace Ten.Assets;

/// <summary>One run of esbuild, which makes one file of a stylesheet or script and its imports.</summary>
/// <param name="entry">A full path.</param>
/// <param name="publicFolder">The URL of the folder that the result is published in, with the base path.</param>
internal sealed class Esbuild(string entry, string publicFolder, bool isDevelopment)
{
    /// <summary>The name that CSS made by Sass goes by in messages.</summary>
    private const string Generated = "compiled-by-sass.css";

    /// <summary>What a stylesheet or script may name, and is then published beside it.</summary>
    private const string FileKinds = "apng avif bmp cur gif ico jpeg jpg jxl png svg webp eot otf ttf woff woff2 mp3 mp4 ogg wav webm wasm";

    private readonly HashSet<string> _external = [];

    /// <summary>The CSS that Sass made of the entry, to take in its place.</summary>
    public string? Compiled { get; init; }

    private bool IsStylesheet => AssetFiles.IsStylesheet(entry.Replace('\\', '/'));

    /// <exception cref="ToolFailure">It did not run.</exception>
    public ToolResult Run()
    {
        // A URL in a stylesheet that is no file near it is a link into the site, and is checked as one later. To say so
        // beforehand with "--external:/*" would take in relative imports too, so each is named once esbuild has missed it.
        while (true)
        {
            var result = RunOnce();
            var links = IsStylesheet ? result.Messages.Select(EsbuildLog.Unresolved).OfType<string>().Except(_external).ToList() : [];
            if (links.Count == 0) return result;
            _external.UnionWith(links);
        }
    }

    private ToolResult RunOnce()
    {
        var scratch = Directory.CreateTempSubdirectory("ten-bundle-");
        try
        {
            var output = Path.Combine(scratch.FullName, IsStylesheet ? "bundle.css" : "bundle.js");
            var (succeeded, log) = Start(output);
            var messages = EsbuildLog.Read(log).ConvertAll(Placed);

            // Sass has already judged the CSS that it wrote.
            if (succeeded && Compiled is not null) messages.RemoveAll(message => message.FullPath is null);
            if (!succeeded && !messages.Exists(message => message.IsError)) throw new ToolFailure($"esbuild failed. {log}");
            return succeeded ? Collect(scratch, output, messages) : new ToolResult(Text: null, Read: [entry], messages);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private (bool Succeeded, string Log) Start(string output)
    {
        var program = NativeTool.Find("esbuild", AppContext.BaseDirectory);
        using var esbuild = new NativeTool(program, Path.GetDirectoryName(entry) ?? ".", Arguments(output));
        if (Compiled is not null) esbuild.Input.Write(Encoding.UTF8.GetBytes(Compiled));
        return esbuild.Finish();
    }

    private List<string> Arguments(string output)
    {
        List<string> arguments =
        [
            "--bundle", $"--outfile={output}", $"--metafile={output}.meta", "--asset-names=[name].[hash]", "--abs-paths=log,metafile",
            "--log-level=warning", "--log-limit=0", "--color=false", isDevelopment ? "--sourcemap=external" : "--minify",
            .. FileKinds.Split(' ').SelectMany(kind => (string[])[$"--loader:.{kind}=file", $"--loader:.{kind.ToUpperInvariant()}=file"]),
            .. _external.Select(link => $"--external:{link}"),
        ];
        if (!IsStylesheet)
        {
            // A script's URLs are followed from the page, and not from the script.
            var format = Path.GetExtension(entry) is ".mjs" or ".mts" ? "esm" : "iife";
            arguments.AddRange([$"--format={format}", "--target=es2022", $"--public-path={publicFolder}"]);
        }
        arguments.AddRange(Compiled is null ? [entry] : ["--loader=css", $"--sourcefile={Generated}"]);
        return arguments;
    }

    private ToolResult Collect(DirectoryInfo scratch, string output, List<ToolMessage> messages)
    {
        var inputs = JsonNode.Parse(File.ReadAllBytes(output + ".meta"))?["inputs"]?.AsObject().Select(input => input.Key) ?? [];
        var read = inputs.Where(Path.IsPathFullyQualified).Select(WithoutSuffix).Where(File.Exists).Select(Path.GetFullPath).ToList();
        if (!IsStylesheet && File.Exists(Path.ChangeExtension(output, ".css")))
        {
            var advice = "This script imports a stylesheet, which no page would load. Link the stylesheet with asset_url instead.";
            messages.Add(new ToolMessage(IsError: true, advice));
        }

        var own = Path.ChangeExtension(output, null);
        string[] notNamed = [output, output + ".meta", output + ".map", own + ".css", own + ".css.map"];
        var named = scratch.GetFiles().Where(file => !notNamed.Contains(file.FullName));
        return new ToolResult(File.ReadAllText(output), read, messages)
        {
            SourceMap = isDevelopment ? SourceMaps.Rename(File.ReadAllText(output + ".map"), source => FullPathOf(source, scratch)) : null,
            Files = [.. named.Select(file => new BundledFile(Names.Nfc(file.Name), File.ReadAllBytes(file.FullName)))],
        };
    }

    private static string FullPathOf(string source, DirectoryInfo scratch) => source.StartsWith("file:", Ordinal)
        ? new Uri(source).LocalPath
        : Path.GetFullPath(Uri.UnescapeDataString(source), scratch.FullName);

    // The "?#iefix" of a font's URL stays on its path.
    private static string WithoutSuffix(string path) =>
        File.Exists(path) ? path : Path.Combine(Path.GetDirectoryName(path) ?? "", Path.GetFileName(path).Split('?', '#')[0]);

    // A place in what Sass wrote means nothing to the author.
    private static ToolMessage Placed(ToolMessage message)
    {
        if (message.FullPath is not { } path || Path.GetFileName(path) == Generated || !File.Exists(path)) return message with { FullPath = null };
        var text = File.ReadAllText(path).Replace("\r\n", "\n", Ordinal);
        return message with { FullPath = Path.GetFullPath(path), Place = EsbuildLog.InCharacters(message.Place, text) };
    }
}
