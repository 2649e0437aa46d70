using Ten.Content.Data;

namespace Ten.Import.Reading;

/// <summary>Reads settings and data in YAML, TOML or JSON.</summary>
internal static class DataFiles
{
    public static bool IsData(string path) => SitePath.Extension(path) is ".yaml" or ".yml" or ".toml" or ".json";

    /// <param name="prepare">Edits the text before it is parsed, keeping its lines.</param>
    /// <exception cref="Refusal">The file cannot be parsed.</exception>
    public static MapValue ReadSettings(this OldFolder source, string path, Func<string, string>? prepare = null)
    {
        var file = source.Read(path);
        var name = source.FullPath(path);
        if (file.Fault is not null) throw new Refusal($"{name}: {file.Fault}");
        try
        {
            var value = Parse(prepare?.Invoke(file.Text) ?? file.Text, SitePath.Extension(path));
            return value.IsNull ? MapValue.Empty : value as MapValue ?? throw new Refusal($"{name}: Settings are made of keys and values.");
        }
        catch (UnreadableData fault)
        {
            var problem = fault.Describe();
            throw new Refusal($"{name}({problem.Place.Line},{problem.Place.Column}): {problem.OneLine}");
        }
    }

    /// <summary>Null if the file is missing or cannot be parsed.</summary>
    public static Value? ReadData(this OldFolder source, string? path)
    {
        try
        {
            return path is not null && source.Has(path) ? Parse(source.Read(path).Text, SitePath.Extension(path)) : null;
        }
        catch (UnreadableData)
        {
            return null;
        }
    }

    public static Problem Describe(this UnreadableData fault) => fault.ToProblem(SiteFile.Config, Rules.FrontMatterSyntax);

    /// <exception cref="UnreadableData">The text is malformed.</exception>
    public static Value Parse(string text, string extension) => extension switch
    {
        ".toml" => TomlReader.Read(text, new LineMap(text), 0),
        ".json" => JsonReader.Read(text, new LineMap(text), 0),
        ".csv" or ".tsv" => CsvReader.Read(text, declared: null),
        _ => ParseYaml(ref text),
    };

    /// <summary>Ruby and Python let the last of two equal keys win. The earlier one becomes a comment in <paramref name="yaml"/>.</summary>
    public static Value ParseYaml(ref string yaml)
    {
        while (true)
        {
            try
            {
                return YamlReader.ReadAny(yaml, new LineMap(yaml), 0);
            }
            catch (UnreadableData fault) when (WithoutEarlierKey(yaml, fault.Describe().Place) is { } mended)
            {
                yaml = mended;
            }
        }
    }

    private static string? WithoutEarlierKey(string yaml, Place later)
    {
        var lines = yaml.Split('\n');
        var key = lines[later.Line - 1].Find(@"^(?<indent> *)[\w-]+(?=\s*:)");
        var indent = key.Part("indent").Length;
        if (!key.Success || later.Column != indent + 1) return null;
        bool IsInside(string line) => line.Matches($@"^( {{{indent}}}(\s|-\s)|\s*(#|$))");
        for (var at = later.Line - 2; at >= 0 && (IsInside(lines[at]) || lines[at].StartsWith(key.Part("indent"), Ordinal)); at--)
        {
            if (!lines[at].Matches($@"^{key.Value}\s*:")) continue;
            do lines[at] = "# " + lines[at];
            while (IsInside(lines[++at]));
            return string.Join('\n', lines);
        }
        return null;
    }
}
