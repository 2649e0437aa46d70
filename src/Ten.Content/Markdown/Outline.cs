using Markdig.Syntax;
using Ten.Content.Markdown.Links;
using Ten.Content.Values;

namespace Ten.Content.Markdown;

/// <summary>What the checks need of a body: links, anchors and shortcodes, each with its place in the file. The features fill it.</summary>
internal sealed class Outline(SiteFile file, PlaceFinder placeOf)
{
    public List<Link> Links { get; } = [];
    public List<string> Anchors { get; } = [];
    /// <summary>Each <c>name</c> attribute among <see cref="Anchors"/> that is no anchor to a browser.</summary>
    public List<string> FieldNames { get; } = [];

    public List<RenamedHeading> RenamedHeadings { get; } = [];
    public List<ShortcodeCall> Shortcodes { get; } = [];
    public List<RunFence> Runs { get; } = [];
    public List<Scalar> Tags { get; } = [];
    public List<Problem> Problems { get; } = [];
    public ulong SampleHash { get; set; }
    public bool HasMath { get; set; }

    /// <summary>True if it has something of Obsidian's that only the theme's stylesheet for parts sets.</summary>
    public bool UsesParts { get; set; }

    public static Outline Of(Body body, SiteFile file, PlaceFinder placeOf)
    {
        var outline = new Outline(file, placeOf);
        foreach (var feature in MarkdownDialect.Features(body.Options)) feature.AddToOutline(body, outline);
        return outline;
    }

    /// <summary>The names of fields that nothing has as its id too.</summary>
    public string[] OnlyNames()
    {
        if (FieldNames.Count == 0) return [];
        var uses = Anchors.ToLookup(anchor => anchor);
        return [.. FieldNames.GroupBy(name => name).Where(same => same.Count() == uses[same.Key].Count()).Select(same => same.Key)];
    }

    public void Report(Rule rule, Place place, string message, Fix? fix = null) =>
        Problems.Add(new Problem(rule, file, place, message) { Fix = fix });

    /// <summary>Reports a rule's fault as a warning, where a site that has it must still build.</summary>
    public void Warn(Rule rule, Place place, string message) =>
        Problems.Add(new Problem(rule, file, place, message) { Severity = Severity.Warning });

    /// <summary>Keeps a link for the site to judge, unless it leads to another host.</summary>
    public void Add(Link link)
    {
        if (link.IsWiki || !Urls.IsExternal(link.Target) || LinkTarget.IsXref(link.Target)) Links.Add(link);
        if (OwnDisk.Check(link, file) is { } problem) Problems.Add(problem);
    }

    public Place At(SourceSpan span) => At(span.Start, span.Length);

    public Place At(int offset, int length) => placeOf(offset, length);
}
