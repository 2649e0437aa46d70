namespace Ten.Import.Hugo;

/// <summary>Reads a Hugo site.</summary>
internal static class HugoSite
{
    public static Generator Generator { get; } = new("Hugo", HugoSettings.AreIn, Read);

    private static void Read(OldSite site)
    {
        var settings = new HugoSettings(site.Source);
        settings.CarryOver(site);
        // The later of two files wins among static folders, and the earlier among mounts.
        var statics = settings.Values.Map("module")["mounts"] is null ? settings.Mounts("static") : settings.Mounts("static").Reverse();
        foreach (var (source, target) in statics) site.AddStatic(source, path => settings.Unmounts(source, path), beneath: target);
        site.AddData(settings.Values.Text("dataDir") ?? "data");
        site.NoteThemeFolders("layouts", "assets", "i18n", "themes");

        var content = new HugoContent(site, settings);
        HugoLists.Add(site, settings, content);
        HugoMenus.Add(site, settings, content);
        ThemePages.Replace(site, page => page.Values.Text("layout"), HugoLists.MainSection(content, settings.DefaultLanguage) ?? "/");
        content.Pages.RemoveAll(page => !site.Pages.Contains(page.Page));
        foreach (var page in content.Pages) HugoFrontMatter.Convert(page, site);
        foreach (var section in content.Pages.Where(page => page.Kind == "section" && !page.Path.Contains('/')))
            if (content.Urls.PermalinkOf(section) is { } pattern) section.Page.Front.Set("permalink", pattern);
        PaperMod.AddHomes(site, settings, content);

        var markup = new HugoMarkup(site, settings, content);
        site.Convert = markup.Convert;
        site.AfterConverting = markup.Finish;
        site.Headings = new HeadingRule(HeadingSlug(settings));
        site.Links = new LinkRule
        {
            // A theme's render hook, or Hugo's own, also looks among the pages and the resources.
            LastResorts = (page, path) =>
            [
                .. content.Find(page, path)?.Page.Source is { } source ? [source] : Array.Empty<string>(),
                OldFolder.Combine(SitePath.Folder(page.Source ?? ""), path),
                .. settings.ResourceFolders.Select(folder => SitePath.Join(folder, SitePath.Resolve("", path, stopAtRoot: true) ?? "")),
            ],
        };
    }

    private static Func<string, string> HeadingSlug(HugoSettings settings)
    {
        var slug = Slug(settings);
        // Dashes are typeset before the id is made, and then dropped from it.
        return settings.IsTypeset ? text => slug(text.Swap("---?", "–")) : slug;
    }

    private static Func<string, string> Slug(HugoSettings settings)
    {
        var style = settings.Values.At("markup.goldmark.parser").FirstText("autoIDType", "autoHeadingIDType");
        if (style == "blackfriday") return text => text.ToLowerInvariant().Swap(@"[^\p{L}\p{N}]+", "-").Trim('-');
        return text =>
        {
            var letters = style == "github-ascii" ? HugoUrls.WithoutAccents(text).Swap(@"[^\x00-\x7F]", "") : text;
            return letters.Trim().ToLowerInvariant().Swap(@"[^\p{L}\p{Nd}_ -]", "").Replace(' ', '-') is { Length: > 0 } id
                ? id
                : "heading";
        };
    }
}
