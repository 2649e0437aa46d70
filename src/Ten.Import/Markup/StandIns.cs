using Ten.Content.Markdown;

namespace Ten.Import.Markup;

/// <summary>Small templates for the shortcodes, includes and components that are the site's or its theme's own.</summary>
internal sealed class StandIns(OldSite site)
{
    private const string Picture = @"(?i)^.+\.(png|jpe?g|jfif|gif|svg|webp|avif|bmp|ico|tiff?)([?#]\S*)?$";

    private static readonly string[] TextArguments =
        ["title", "label", "text", "content", "name", "caption", "subtitle", "description", "0"];

    private readonly SortedDictionary<string, Use> _uses = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, OldTemplate> _templates = [];

    private sealed class Use(string name, string? origin)
    {
        public string Name => name;

        public string? Origin => origin;

        public List<string> Arguments { get; } = [];

        public int Count { get; set; }

        public bool HasBody { get; set; }

        public bool IsInline { get; set; }

        /// <summary>The arguments that were given something else than a picture.</summary>
        public HashSet<string> Texts { get; } = [];

        public HashSet<string> Pictures { get; } = [];

        /// <summary>The arguments that were given a Markdown link to a place in the site.</summary>
        public HashSet<string> Linking { get; } = [];

        public string? Image => Pictures.Except(Texts).FirstOrDefault(argument => argument.Matches("(?i)^0$|src|im(age|g)|path|url"));
    }

    /// <summary>Gives a call without what its template kept to itself. Null if the template printed it, or is not known.</summary>
    public Piece? WithoutUnprinted(Call call, string? origin, Page page)
    {
        if (TemplateAt(origin) is not { PrintsBody: false } template || (template.PrintsAnything && call.Closing is null)) return null;
        var what = template.PrintsAnything ? "this shortcode's body" : "anything";
        site.Note(Topic.Dropped, page, call.Opening, $"`{origin}` did not print {what}, so that text was left out.");
        if (!template.PrintsAnything) return call.StandsAlone ? Piece.Nothing : Piece.Inline("");
        return Piece.Inline(Add(call.Name, call.Tag.Arguments, origin, hasBody: false, isInline: !call.StandsAlone));
    }

    /// <summary>Gives a call in Ten's syntax, and remembers that it needs a template.</summary>
    /// <param name="origin">The file of the old site that defines it, if that is known.</param>
    public Piece Convert(Call call, string? origin)
    {
        var opening = Add(call.Name, call.Tag.Arguments, origin, hasBody: call.Closing is not null, isInline: !call.StandsAlone);
        var name = _uses[NameFor(call.Name)].Name;
        // What Ten reads as it was typed stays so.
        var typed = ShortcodeTag.Read(call.Opening, 0, call.Opening.Length - 1);
        var isSame = typed is { Fault: null } && typed.Name == name && !call.Opening.Contains('\n')
            && typed.Arguments.Select(argument => (argument.Key, argument.Value)).SequenceEqual(call.Tag.Arguments);
        if (isSame) opening = call.Opening;
        if (call.Closing is null) return Piece.Inline(isSame || call.Tag.Kind != TagKind.Whole ? opening : opening[..^3] + "/>}}");

        // In Markdown a deep indent would make code of the body.
        var isIndented = call.Between.Find(@"\A[ \t]*\n(\s*\n)?(?<line>.*)").Part("line") is { Length: > 0 } first
            && Lines.Indent(first) > Lines.Indent(call.Before) && (call.Children.Count > 0 || Lines.Indent(first) >= 4);
        return isIndented && call.StandsAlone
            ? Piece.Block(Forms.Around(opening, call.Body, Forms.Closing(name)))
            : Piece.Inline(opening + call.Between + Forms.Closing(name));
    }

    /// <returns>The opening tag.</returns>
    public string Add(string name, IReadOnlyList<(string Name, string Value)> arguments, string? origin, bool hasBody, bool isInline)
    {
        name = NameFor(name);
        if (!_uses.TryGetValue(name, out var use)) _uses[name] = use = new Use(name, origin);
        var named = arguments.Select(argument => (Name: argument.Name.Swap(@"[^\w-]", "_"), argument.Value))
            .DistinctBy(each => each.Name).ToList();
        use.Arguments.AddRange(named.Select(argument => argument.Name).Except(use.Arguments).ToList());
        use.Count++;
        use.HasBody |= hasBody;
        use.IsInline |= isInline;
        foreach (var (key, value) in named.Where(argument => argument.Value.Length > 0))
        {
            // A picture on another site may have no extension.
            if (value.Matches(Picture)) use.Pictures.Add(key);
            else if (!(Urls.IsWeb(value) && key.Matches("(?i)src|im(age|g)"))) use.Texts.Add(key);
            if (value.Matches(@"\]\((?!\w+:)")) use.Linking.Add(key);
        }
        return Forms.Tag(use.Name, named.Select(argument => (argument.Name, (string?)argument.Value)));
    }

    /// <summary>Adds the templates to the new site.</summary>
    public void Write()
    {
        foreach (var use in _uses.Values)
        {
            var path = $"templates/shortcodes/{use.Name}.html";
            var markdown = use.Arguments.FindAll(name => TemplateAt(use.Origin)?.RendersAsMarkdown(name) == true);
            site.Made[path] = Template(use, markdown);
            if (use.Linking.Overlaps(markdown))
            {
                site.Settings["diagnostics"].Set(Rules.BrokenLink.Id, "warning");
                site.Settings["diagnostics"].Set(Rules.MissingAnchor.Id, "warning");
                site.NoteSetting(Rules.BrokenLink.Id, $"Only an export checks the links in arguments of `{use.Name}`. Read its warnings.");
            }
            var origin = use.Origin is null ? "a part of the old theme or of a plugin" : $"`{use.Origin}`";
            var times = use.Count == 1 ? "once" : $"{use.Count} times";
            site.Notes.Add(new Note(Topic.Shortcodes, $"Stands in for {origin}, and is used {times}.") { File = path });
        }
    }

    private OldTemplate? TemplateAt(string? origin)
    {
        if (origin is null || !origin.Matches("shortcodes/.*[.](html|md)$")) return null;
        if (_templates.TryGetValue(origin, out var known)) return known;
        return _templates[origin] = new OldTemplate(site.Source.Read(origin).Text);
    }

    // A template under the name of one of Ten's own would replace that for the whole site.
    private static string NameFor(string old)
    {
        var name = old.Swap(@"[^\w/-]+", "-").Swap(@"(^|(?<=/))[_/-]+|[_/-]+$", "");
        return name is "include" or "" or "figure" or "details" || Part.Find(name.ToLowerInvariant()) is not null ? "old-" + name : name;
    }

    private static string Template(Use use, List<string> markdown)
    {
        static string Read(string name) =>
            name.Matches(@"\A[a-z]{2,}\z") && name is not ("size" or "empty") ? $"args.{name}" : $"args[\"{name}\"]";
        static string IfGiven(string name, string html) => $"{{{{ if {Read(name)} }}}}{html}{{{{ end }}}}";

        var shown = TextArguments.Where(name => use.Arguments.Contains(name) && name != use.Image).ToList();
        if (shown.Count == 0 && !use.HasBody && use.Image is null) shown.AddRange(use.Arguments.Take(1));
        // The name of an icon is no text for readers.
        if (use.Name.Matches("(?i)(^|[/_-])icon$")) shown.Clear();
        string Shown(string name) => markdown.Contains(name) ? $"markdown {Read(name)} inline: true" : Read(name);
        var inside = string.Concat(shown.Select(name => IfGiven(name, $" {{{{ {Shown(name)} }}}} ")));
        var altName = use.Arguments.Find(name => name.Matches("(?i)^alt([_-]?text)?$"));
        var alt = altName is null ? "" : IfGiven(altName, $"{{{{ {Read(altName)} }}}}");
        if (use.Image is { } image) inside = IfGiven(image, $"<img src=\"{{{{ get_url {Read(image)} }}}}\" alt=\"{alt}\">") + inside;
        var attributes = use.Arguments.Except(shown)
            .Select(name => IfGiven(name, $" data-{name.ToLowerInvariant()}=\"{{{{ {Read(name)} }}}}\""));
        var element = use.IsInline ? "span" : "div";
        return $$$"""
            {{- # A stand-in that only shows its content. Give it the old site's markup. -}}
            <{{{element}}} class="{{{use.Name.Replace('/', '-')}}}"{{{string.Concat(attributes)}}}>{{{inside}}}{{ content }}</{{{element}}}>
            {{- "" -}}

            """;
    }
}
