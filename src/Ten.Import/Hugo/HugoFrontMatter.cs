using Ten.Content.Routing;

namespace Ten.Import.Hugo;

/// <summary>What Hugo's front matter means, and how Ten spells it.</summary>
internal static class HugoFrontMatter
{
    private static readonly string[] PublishKeys = ["publishDate", "pubdate", "published"];

    /// <summary>Applies the cascades of the page itself, of the sections above it and of the settings, nearest first.</summary>
    public static void Inherit(HugoPage page, HugoContent content, HugoSettings settings)
    {
        var above = SitePath.SelfAndAbove(page.Path).Select(path => content.At(page.Code, path)).Where(each => each is { IsBranch: true });
        var cascades = above.SelectMany(section => section?.Values.Maps("cascade") ?? []).Concat(settings.Values.Maps("cascade"))
            .Concat(settings.Values.Map("languages").Map(page.Code).Maps("cascade"));
        // Keys match without their underscores, so this finds "_target" too.
        foreach (var cascade in cascades.Where(cascade => Targets(cascade.Map("target"), page)).ToList())
        {
            foreach (var (key, value) in cascade.Without("target", "params").Pairs().Concat(cascade.Map("params").Pairs()))
                if (page.Values.Map("params")[key] is null) page.Page.Front.Inherit(key, value);
        }
    }

    /// <summary>Works out the page's date, and whether Hugo published it.</summary>
    public static void Judge(HugoPage page, OldSite site, HugoSettings settings)
    {
        var values = page.Values;
        var (day, rest) = SourceTree.SplitDate(SitePath.Name(page.Path));
        var sources = settings.Values.Map("frontmatter").Texts("date") is { Length: > 0 } own ? own : [":default"];
        foreach (var key in sources.SelectMany(key => key == ":default" ? ["date", .. PublishKeys, "lastmod", "modified"] : new[] { key }))
        {
            page.Date ??= key == ":filename" ? day : values.Date(key);
            if (key == ":filename" && day is not null && page.Date == day) page.DatedSlug = rest;
        }
        var published = PublishKeys.Select(values.Date).FirstOrDefault(date => date is not null) ?? page.Date;
        var isFuture = published > site.Now && settings.Values.Flag("buildFuture") != true;
        var isExpired = (values.Date("expiryDate") ?? values.Date("unpublishdate")) < site.Now
            && settings.Values.Flag("buildExpired") != true;
        var isRendered = values.Map("build").Text("render") is not ("never" or "link" or "false") && values.Flag("headless") != true;
        page.Page.IsOutOfTime = isFuture || isExpired;
        page.Page.IsDraft |= (IsDraft(values) && settings.Values.Flag("buildDrafts") != true) || !isRendered
            || !settings.Renders(page.Kind) || (isExpired && settings.Values.Flag("buildFuture") == true);
        if (!isRendered && page.Page.Source is not null)
            site.Note(Topic.Hidden, page.Page, null, "Hugo made no page of this, so it is a draft.");
    }

    /// <summary>Hugo also takes a number and <c>t</c> for true.</summary>
    public static bool IsDraft(MapValue values) => values.Flag("draft") ?? values.Text("draft")?.Matches("^([tT]|[1-9][0-9]*)$") == true;

    /// <summary>The page's picture, under the keys of well-known themes.</summary>
    public static string? Cover(MapValue values)
    {
        var own = Data.Merge(values, values.Map("params"));
        return own.Map("cover").FirstText("image") ?? own.FirstText("cover", "featured_image", "feature_image", "image", "thumbnail");
    }

    public static void Convert(HugoPage page, OldSite site)
    {
        var (front, values) = (page.Page.Front, page.Values);
        // These mean something else to Ten.
        front.Disable("path", "permalink", "template", "redirect_to", "layout", "unlisted", "cascade", "headless", "publish", "render");
        if (values.Map("build").Entries.Count > 0) front.Disable("build");
        if (values["url"] is not null && page.Page.Url is { } url) front.Replace("url", "path", Data.Text(AuthoredUrl.Literal(url)));
        front.Rename("linkTitle", "nav_label");
        front.Rename("pubdate", "publish_date");
        if (values.Date("published") is not null) front.Rename("published", "publish_date");
        else front.Disable("published");
        front.Rename("unpublishdate", "expiry_date");
        if (values["lastmod"] is null) front.Rename("modified", "updated");
        if (values.Text("summary") is { } summary) front.SetIfMissing("description", Data.Text(summary));
        if (page.Date is { } date && values.Date("date") != date && page.DatedSlug is null) front.Set("date", Dates.Format(date));
        if (values.Map("build").Text("list") is "never" or "false") front.Set("unlisted", true);
        if ((values["showToc"] ?? values["bookToc"]) is Scalar toc) front.SetIfMissing("toc", toc);
        if (values.Flag("excludeSearch") == true || values.Flag("searchHidden") == true) front.Set("search", false);
        foreach (var key in new[] { "tags", "categories", "authors", "toc" })
            if (values.Map("params")[key] is { } value) front.SetIfMissing(key, value);
        if (Cover(values) is { } cover && (Urls.IsWeb(cover) || cover.Matches(@"\.\w+$")))
        {
            var isBeside = site.Source.Has(OldFolder.Combine(SitePath.Folder(page.Page.Source ?? ""), cover));
            front.SetIfMissing("thumbnail_url", Data.Text(isBeside || Urls.IsWeb(cover) ? cover : "/" + cover.TrimStart('/')));
        }
        var flags = Data.Merge(values, values.Map("params"));
        site.Settings["markdown"].TurnOn("math", flags.Flag("math") == true || flags.Flag("katex") == true);
    }

    private static bool Targets(MapValue target, HugoPage page)
    {
        bool Allows(string key, string value) => target.Text(key) is not { } pattern || IsMatch(pattern, value);
        return Allows("kind", page.Kind) && Allows("lang", page.Code)
            && Allows("environment", "production") && Allows("path", "/" + page.Path);
    }

    // Unlike Ten's globs, one that names a folder does not match what is in it.
    public static bool IsMatch(string glob, string value) => value.Matches("(?i)^" + glob.Swap(@"\*\*|[\s\S]", part => part.Value switch
    {
        "**" => ".*",
        "*" => "[^/]*",
        "?" => "[^/]",
        "{" when glob.Count('{') == glob.Count('}') => "(",
        "}" when glob.Count('{') == glob.Count('}') => ")",
        "," when glob.Contains('{') => "|",
        var other => Regex.Escape(other),
    }) + "$");
}
