using Acornima;

namespace Ten.Import.Scripts;

/// <summary>Reads what the old site's own script files export. Packages are never opened.</summary>
internal sealed class Modules(OldFolder source)
{
    private static readonly string[] Endings = ["", ".js", ".ts", ".mjs", ".cjs", ".json", "/index.js", "/index.ts"];

    private readonly Dictionary<string, Value> _known = [];

    /// <summary>A settings file's default export. A function gives its result.</summary>
    /// <exception cref="Refusal">The file cannot be parsed.</exception>
    public Value ReadSettings(string path)
    {
        try
        {
            var exported = Constants.Member(Read(path), "default");
            return exported is Constants.Function function ? function.Apply([]) : exported;
        }
        catch (ParseErrorException fault)
        {
            var place = $"{source.FullPath(path)}({fault.LineNumber},{fault.Column + 1})";
            throw new Refusal($"{place}: This cannot be parsed: {fault.Description}.");
        }
        catch (InsufficientExecutionStackException)
        {
            throw new Refusal($"{source.FullPath(path)}: This nests too deeply to be read.");
        }
    }

    /// <summary>What an <c>import</c> or a <c>require</c> gives. For a file that is no script, that is its name as typed.</summary>
    public Value Import(string name, string folder)
    {
        if (name is "path" or "node:path") return Library.Path;
        if (SitePath.Extension(name) is not ("" or ".js" or ".ts" or ".mjs" or ".cjs" or ".json") && Find(name, folder) is null)
            return Data.Text(name);
        try
        {
            return Find(name, folder) is { } path ? Read(path) : Constants.Unknown;
        }
        catch (Exception fault) when (fault is ParseErrorException or InsufficientExecutionStackException)
        {
            return Constants.Unknown;
        }
    }

    /// <summary>The path in the old site of a relative name, or of one that starts with <c>@site</c>.</summary>
    public static string? PathOf(string name, string folder) =>
        name.StartsWith("@site/", Ordinal) ? OldFolder.Combine("", name["@site/".Length..])
        : name.StartsWith('.') ? OldFolder.Combine(folder, name)
        : null;

    private string? Find(string name, string folder) => PathOf(name, folder) is { } path
        ? source.FirstOf(Endings.Select(ending => path + ending).Where(file => file.Matches(@"\.([cm]?[jt]s|json)$")))
        : null;

    private Value Read(string path)
    {
        // A module that imports itself finds nothing.
        if (!_known.TryAdd(path, Constants.Unknown)) return _known[path];
        if (SitePath.Extension(path) == ".json") return _known[path] = source.ReadData(path) ?? Constants.Unknown;
        var program = ScriptText.Parse(source.Read(path).Text, isTypeScript: path.EndsWith("ts", Ordinal));
        return _known[path] = new Constants(this, SitePath.Folder(path)).ReadModule(program);
    }
}
