using Ten.Import.Markup;

namespace Ten.Import.MkDocs;

/// <summary>Converts the includes of PyMdown's snippets extension and of the include-markdown plugin.</summary>
internal sealed class Snippets(OldSite site, MkDocsSettings settings, Func<Page, string> convert)
{
    private const string Scissors = "-+8<-+";
    private const string Marker = $@"{Scissors}\s*\[\s*(?<edge>start|end)\s*:\s*(?<name>[\w-]+)\s*\]";
    private const string Line = $@"(?<=^[ \t>]*){Scissors} +[""'](?<target>.+?)[""'][ \t]*$";
    private const int MaxDepth = 10;

    private readonly Includes _includes = new(site);
    private readonly string[] _roots = settings.Extension("pymdownx.snippets")?.Texts("base_path") ?? [];
    private readonly List<Match> _appended =
    [
        .. from name in settings.Extension("pymdownx.snippets")?.Texts("auto_append") ?? []
           let path = site.Source.FirstOf(OldFolder.Combine("", name), OldFolder.Combine(settings.Docs, name))
           where path is not null
           from definition in site.Source.Read(path).Text.FindAll(@"^(?<label>\[[^\]]+\]):.*")
           select definition,
    ];

    /// <summary>A file, or a section or some lines of it.</summary>
    private sealed record Snippet(string Path, string Text, string? Section = null, string? Range = null);

    public string Convert(string text, Page page)
    {
        if (settings.Plugin("include-markdown") is not null) text = PluginTags(text, page);
        if (settings.Extension("pymdownx.snippets") is null || !text.Contains("8<")) return text;

        text = text.Swap($@"^(?<lead>[ \t]*){Scissors}[ \t]*\n(?<files>(.*\n)*?)[ \t]*{Scissors}[ \t]*$", block => string.Join('\n',
            block.Part("files").Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                .Where(file => !file.StartsWith(';')).Select(file => $"{block.Part("lead")}--8<-- \"{file}\"")));
        text = Fence.Rewrite(text, fence =>
        {
            var only = fence.Code.Trim().Find($@"\A{Line}\z");
            var snippet = only.Success ? Find(only.Part("target"), page) : null;
            return snippet is null ? null : _includes.Code(snippet.Path, fence.Info, snippet.Section, snippet.Range, MarkRegions);
        });
        for (var depth = 0; depth < MaxDepth && text.Matches(Line); depth++) text = Expand(text, page);
        return text.Swap($@"^(?!.*;{Scissors}).*{Marker}.*\n", "").Swap($";(?={Scissors})", "");
    }

    /// <summary>Adds the link definitions that a page uses from the files that <c>auto_append</c> puts after every page.</summary>
    public string AppendDefinitions(string text)
    {
        var used = _appended.Where(definition => text.Contains(definition.Part("label"), OrdinalIgnoreCase)).ToList();
        return used.Count == 0 ? text : $"{text.TrimEnd('\n')}\n\n{string.Concat(used.Select(definition => definition.Value + "\n"))}";
    }

    private static string MarkRegions(string text) =>
        text.Swap(Marker, marker => marker.Part("edge") == "start" ? $"region: {marker.Part("name")}" : "endregion");

    private string Expand(string text, Page page)
    {
        var mask = Prose.Mask(text);
        return text.Swap(Line, line =>
        {
            if (Find(line.Part("target"), page) is not { } snippet) return line.Value;
            // Link definitions and parts of a table or list work only inside the page itself.
            var isWhole = snippet is { Section: null, Range: null } && !snippet.Text.Matches($@"^\*?\[[^\]]+\]:|{Marker}|\A\s*\|");
            if (isWhole && mask[line.Index] != Prose.Code) return _includes.Markdown(snippet.Path, convert);
            site.Note(Topic.Copies, page, line.Part("target"), $"The text of `{snippet.Path}` was written out here.");
            var lead = text[Lines.StartOf(text, line.Index)..line.Index];
            return snippet.Text.TrimEnd().Swap(@"\n", "\n" + lead);
        });
    }

    private Snippet? Find(string target, Page page)
    {
        var parts = target.Find(@"^(?<path>.*?)(:(?<from>\d*)(:(?<to>\d*))?|:(?<section>[A-Za-z][\w-]*))?$");
        var roots = _roots.Select(root => root.Replace("$docs_dir", settings.Docs).Replace("$config_dir", ""))
            .Concat(["", settings.Docs, SitePath.Folder(page.Source ?? "")]);
        if (Urls.IsExternal(target) && target.Contains("//")) return null;
        if (site.Source.FirstOf(roots.Select(root => OldFolder.Combine(root, parts.Part("path")))) is not { } path) return null;

        var text = site.Source.Read(path).Text;
        var lines = text.TrimEnd('\n').Split('\n');
        if (parts.Has("section"))
        {
            var marked = lines.Index().Where(line => line.Item.Find(Marker).Part("name") == parts.Part("section"))
                .Select(line => line.Index).ToList();
            if (marked.Count == 0) return null;
            var (first, end) = (marked[0] + 1, marked.Count > 1 ? marked[1] : lines.Length);
            var inside = string.Join('\n', lines[first..end]);
            var cut = Lines.Dedent(inside.Swap($@"^.*{Marker}.*\n?", ""));
            // Ten's regions nest, where these sections may overlap.
            var nests = marked.Count > 1 && inside.FindAll(Marker).CountBy(marker => marker.Part("name")).All(name => name.Value == 2);
            return nests ? new Snippet(path, cut, Section: parts.Part("section")) : new Snippet(path, cut, Range: $"{first + 1}-{end}");
        }
        if (!parts.Has("from")) return new Snippet(path, text);
        var from = Math.Clamp(int.TryParse(parts.Part("from"), out var start) ? start : 1, 1, lines.Length);
        var to = Math.Clamp(int.TryParse(parts.Part("to"), out var last) ? last : lines.Length, from, lines.Length);
        return new Snippet(path, string.Join('\n', lines[(from - 1)..to]), Range: $"{from}-{to}");
    }

    private string PluginTags(string text, Page page)
    {
        var mask = Prose.Mask(text);
        return text.Swap(@"\{%\s*include(-markdown)?\s+[""'](?<path>[^""']+)[""'](?<options>[\s\S]*?)%\}", tag =>
        {
            var folders = new[] { SitePath.Folder(page.Source ?? ""), settings.Docs };
            if (site.Source.FirstOf(folders.Select(folder => OldFolder.Combine(folder, tag.Part("path")))) is not { } path)
                return tag.Value;
            string? Option(string name) =>
                tag.Part("options").Find($@"\b{name}=(?<quote>[""'])(?<value>.+?)\k<quote>") is { Success: true } found
                    ? found.Part("value")
                    : null;
            var (start, end) = (Option("start"), Option("end"));
            if (start is null && end is null && mask[tag.Index] != Prose.Code) return _includes.Markdown(path, convert);
            site.Note(Topic.Copies, page, tag.Value, $"The text of `{path}` was written out here.");
            var included = site.Source.Read(path).Text;
            if (start is not null) included = included.Split(start, 2)[^1];
            return (end is null ? included : included.Split(end, 2)[0]).Trim('\n');
        });
    }
}
