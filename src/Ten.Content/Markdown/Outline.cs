using Markdig.Syntax;

namespace Ten.Content.Markdown;

/// <summary>What the checks need of a body: links, anchors and shortcodes, each with its place in the file. The features fill it.</summary>
/// <param name="text">The whole file.</param>
internal sealed class Outline(SiteFile file, string text, int bodyStart, LineMap lines)
{
    public List<Link> Links { get; } = [];
    public List<string> Anchors { get; } = [];
    public List<RenamedHeading> RenamedHeadings { get; } = [];
    public List<ShortcodeCall> Shortcodes { get; } = [];
    public List<RunFence> Runs { get; } = [];
    public List<string> Tags { get; } = [];
    public List<Problem> Problems { get; } = [];
    public bool HasMath { get; set; }

    public void Read(Body body)
    {
        foreach (var feature in MarkdownDialect.Features(body.Options)) feature.AddToOutline(body, this);
    }

    public void Report(Rule rule, Place place, string message, Fix? fix = null) =>
        Problems.Add(new Problem(rule, file, place, message) { Fix = fix });

    /// <summary>Reports what earlier versions let pass, so that it stops no site that built before.</summary>
    public void Warn(Rule rule, Place place, string message) =>
        Problems.Add(new Problem(rule, file, place, message) { Severity = Severity.Warning });

    /// <summary>Keeps a link for the site to judge, unless it leads to another host.</summary>
    public void Add(Link link)
    {
        if (link.IsWiki || !Urls.IsExternal(link.Target)) Links.Add(link);
        if (OwnDisk.Check(link, file) is { } problem) Problems.Add(problem);
    }

    /// <summary>The character at an offset in the body; zero past its end.</summary>
    public char CharAt(int offset) => bodyStart + offset < text.Length ? text[bodyStart + offset] : '\0';

    public Place At(SourceSpan span) => At(span.Start, span.Length);

    public Place At(int offset, int length) => lines.At(bodyStart + offset, length);
}
