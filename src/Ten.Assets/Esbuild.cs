using Ten.Disk;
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

    private static readonly string[] Logging = ["--abs-paths=log,metafile", "--log-level=warning", "--log-limit=0", "--color=false"];

    private readonly HashSet<string> _external = [];

    /// <summary>The CSS that Sass made of the entry, to take in its place.</summary>
    public string? Compiled { get; init; }

    private bool IsStylesheet => AssetFiles.IsStylesheet(entry.Replace('\\', '/'));

    /// <exception cref="ToolFailure">It did not run.</exception>
    public ToolResult Run()
    {
        var script = Path.GetExtension(entry).Equals(".js", OrdinalIgnoreCase) ? File.ReadAllBytes(entry) : [];
        if (script.Length > 0 && InScratch(scratch => IsPlain(script, scratch))) return Minify(script);

        // A URL in a stylesheet that is no file near it is a link into the site, and is checked as one later. To say so
        // beforehand with "--external:/*" would take in relative imports too, so each is named once esbuild has missed it.
        while (true)
        {
            var result = InScratch(RunOnce);
            var links = IsStylesheet ? result.Messages.Select(EsbuildLog.Unresolved).OfType<string>().Except(_external).ToList() : [];
            if (links.Count == 0) return result;
            _external.UnionWith(links);
        }
    }

    private static T InScratch<T>(Func<DirectoryInfo, T> work)
    {
        var scratch = Directory.CreateTempSubdirectory("ten-bundle-");
        try
        {
            return work(scratch);
        }
        finally
        {
            HeldFiles.TryDelete(scratch.FullName);
        }
    }

    // The script is piped in, since a package.json of the type "module" would make a module of any file beneath it.
    private bool IsPlain(byte[] script, DirectoryInfo scratch)
    {
        var output = Path.Combine(scratch.FullName, "probe.js");
        string[] arguments = ["--bundle", "--external:*", "--loader=js", $"--outfile={output}", $"--metafile={output}.meta", "--log-level=silent"];
        if (!Start(arguments, script).Succeeded) return false;
        return PlainScript.Is(Metafile.Inputs(output + ".meta").FirstOrDefault().Value, Encoding.UTF8.GetString(script));
    }

    // Without a format esbuild leaves the outermost names as they are. An author who is watching gets the file itself.
    private ToolResult Minify(byte[] script)
    {
        using var esbuild = Launch(["--loader=js", $"--sourcefile={entry}", "--target=es2022", "--minify", .. Logging]);
        esbuild.Input.Write(script);
        esbuild.Input.Dispose();
        var minified = new StreamReader(esbuild.Output).ReadToEnd();
        var (succeeded, log) = esbuild.Finish();
        var text = isDevelopment ? Encoding.UTF8.GetString(script) : minified;
        return new ToolResult(succeeded ? text : null, Read: [entry], MessagesOf(succeeded, log));
    }

    private static List<ToolMessage> MessagesOf(bool succeeded, string log)
    {
        var messages = EsbuildLog.Read(log).ConvertAll(Placed);
        return succeeded || messages.Exists(message => message.IsError) ? messages : throw new ToolFailure($"esbuild failed. {log}");
    }

    private NativeTool Launch(IEnumerable<string> arguments) =>
        new(NativeTool.Find("esbuild", AppContext.BaseDirectory), Path.GetDirectoryName(entry) ?? ".", arguments);

    private ToolResult RunOnce(DirectoryInfo scratch)
    {
        var output = Path.Combine(scratch.FullName, IsStylesheet ? "bundle.css" : "bundle.js");
        var (succeeded, log) = Start(Arguments(output), Compiled is null ? [] : Encoding.UTF8.GetBytes(Compiled));
        var messages = MessagesOf(succeeded, log);

        // Sass has already judged the CSS that it wrote.
        if (succeeded && Compiled is not null) messages.RemoveAll(message => message.FullPath is null);
        return succeeded ? Collect(scratch, output, messages) : new ToolResult(Text: null, Read: [entry], messages);
    }

    private (bool Succeeded, string Log) Start(IEnumerable<string> arguments, byte[] input)
    {
        using var esbuild = Launch(arguments);
        if (input.Length > 0) esbuild.Input.Write(input);
        return esbuild.Finish();
    }

    private List<string> Arguments(string output)
    {
        List<string> arguments =
        [
            "--bundle", $"--outfile={output}", $"--metafile={output}.meta", "--asset-names=[name].[hash]",
            isDevelopment ? "--sourcemap=external" : "--minify",
            .. Logging,
            .. FileKinds.Split(' ').SelectMany(kind => (string[])[$"--loader:.{kind}=file", $"--loader:.{kind.ToUpperInvariant()}=file"]),
            .. _external.Select(link => $"--external:{link}"),

            // esbuild would rename the classes of such a file, and no script is there to learn their new names.
            "--loader:.module.css=css",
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
        var inputs = Metafile.Inputs(output + ".meta").Select(input => input.Key);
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
