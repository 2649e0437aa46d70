using Ten.Content.Routing;
using Ten.Content.Site.Routes;
using Ten.Content.TemplateFiles;

namespace Ten.Rendering;

/// <summary>What one rendering read beyond the site's structure, and what it found wrong.</summary>
internal sealed class RenderRecord
{
    public List<Problem> Problems { get; } = [];

    /// <summary>The site's own templates that had a part in it.</summary>
    public HashSet<SiteTemplate> Templates { get; } = [];

    /// <summary>The pages whose text it read.</summary>
    public HashSet<PageEntry> Bodies { get; } = [];

    /// <summary>The pages whose backlinks it read, which any body may change.</summary>
    public HashSet<PageEntry> Backlinks { get; } = [];

    /// <summary>The other files that it read, by their paths from the project.</summary>
    public HashSet<string> Files { get; } = [];

    /// <summary>True if the site's C# or a run block had a part, either of which may read anything.</summary>
    public bool RanCode { get; set; }

    /// <summary>True if an engine ran out of time, so that another rendering may do better.</summary>
    public bool IsMakeshift { get; set; }

    /// <summary>
    /// The broken links that were written as typed. The checks have judged them, so the export's own check passes them by.
    /// </summary>
    public HashSet<string> LinksAsTyped { get; } = [];

    /// <summary>The files that it added to the site, by URL.</summary>
    public Dictionary<string, Route> Published { get; } = [];

    public void Add(RenderRecord inner)
    {
        foreach (var (url, file) in inner.Published) Published.TryAdd(url, file);
        Problems.AddRange(inner.Problems);
        Templates.UnionWith(inner.Templates);
        Bodies.UnionWith(inner.Bodies);
        Backlinks.UnionWith(inner.Backlinks);
        Files.UnionWith(inner.Files);
        LinksAsTyped.UnionWith(inner.LinksAsTyped);
        RanCode |= inner.RanCode;
        IsMakeshift |= inner.IsMakeshift;
    }
}
