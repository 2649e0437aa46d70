using Ten.Content.Site;

namespace Ten.Import.Fitting;

/// <summary>Runs Ten's checks, and makes the site build in spite of what they find.</summary>
internal static class Lowering
{
    private const int Rounds = 6;

    /// <returns>The problems that remain, all of them warnings.</returns>
    public static List<Problem> Run(OldSite site, Trial trial)
    {
        var diagnostics = site.Settings["diagnostics"];
        for (var round = 0; round < Rounds; round++)
        {
            var (model, found) = trial.Check();
            if (site.Pages.Exists(page => page.IsOutOfTime)) found = [.. found.Concat(trial.CheckToday()).DistinctBy(each => $"{each}")];
            var problems = found.Concat(LinksInHtmlPages(site, model).Select(problem => model.Config.Rate(problem))).ToList();
            var pages = site.Pages.ToDictionary(page => page.Target);
            Page? PageOf(Problem problem) => problem.File.Area == Area.Content ? pages.GetValueOrDefault(problem.File.Path) : null;

            var mended = false;
            foreach (var problem in problems) mended |= Mend(problem, PageOf(problem), site);
            if (mended) continue;
            var errors = problems.FindAll(problem => problem.Severity == Severity.Error);
            if (errors.Count == 0)
            {
                LowerWhatOnlyRenderingFinds(site);
                // Ten writes the slash itself, so these links can stay as they were typed.
                if (problems.RemoveAll(problem => problem.Rule == Rules.MissingSlash) > 0) diagnostics.Set(Rules.MissingSlash.Id, "none");
                trial.Load();
                return problems;
            }
            foreach (var error in errors.Where(error => !error.Rule.IsAlwaysError)) diagnostics.Set(error.Rule.Id, "warning");
        }
        var left = trial.Check().Problems.Where(problem => problem.Severity == Severity.Error);
        var examples = string.Join('\n', left.Take(5));
        throw new Refusal($"The imported site would not build. This is a fault in ten-import; please report it.\n{examples}");
    }

    /// <summary>Takes out what would hide other mistakes if its diagnostic were lowered for the whole site, or cannot be lowered.</summary>
    private static bool Mend(Problem problem, Page? page, OldSite site)
    {
        if (page is null || !site.Pages.Contains(page)) return false;
        if (problem.Rule.IsAlwaysError)
        {
            if (page is { IsPublished: true, Url: { } url }) site.OtherUrls.Add(url);
            site.SetAside(page, $"Ten cannot read this page. {problem.OneLine}");
            return true;
        }
        var isAboutKey = problem.Rule == Rules.WrongValue || problem.Rule == Rules.UnknownTemplate || problem.Rule == Rules.LeavesSite;
        if (!isAboutKey || page.Front.Damage is not null || page.Front.KeyAt(problem.Place.Line) is not { } key) return false;
        page.Front.Disable(key);
        if (Names.Key(key) == "draft") page.Front.Set("draft", page.IsDraft);
        site.Note(Topic.Dropped, page, $"# {key}", $"The key `{key}` is now a comment. {problem.OneLine}");
        return true;
    }

    // The compiler leaves these to the export, which has to succeed too.
    private static IEnumerable<Problem> LinksInHtmlPages(OldSite site, SiteModel model)
    {
        foreach (var page in site.Pages.Where(page => page.IsHtml && page.IsPublished))
        {
            var lines = new LineMap(page.Text);
            foreach (var link in HtmlScanner.Scan(page.Text)
                .Where(each => each.Role != HtmlAttributeRole.Id && !Urls.IsExternal(each.Value)))
            {
                var (path, _, fragment) = Urls.Split(link.Value);
                var url = Urls.Resolve(site.BasePath + page.Url, Urls.Decode(path));
                var isServed = url.StartsWith(site.BasePath + "/", Ordinal) && model.Routes.Find(url[site.BasePath.Length..]) is not null;
                if (!string.IsNullOrEmpty(fragment)) site.Settings["diagnostics"].Set(Rules.MissingAnchor.Id, "warning");
                if (path.Length > 0 && !isServed)
                    yield return new Problem(Rules.BrokenLink, SiteFile.Content(page.Target), lines.At(link.Start),
                        $"The link '{link.Value}' leads nowhere.");
            }
        }
    }

    private static void LowerWhatOnlyRenderingFinds(OldSite site)
    {
        var hasMath = !site.Settings["markdown"].Values.ContainsKey("math");
        if (!hasMath && !site.Pages.Concat(site.Parts).Any(page => page.Body.Matches(@"(?i)(```|~~~)\W*mermaid|\.excalidraw"))) return;
        site.Settings["diagnostics"].Set(Rules.RenderFailed.Id, "warning");
        site.NoteSetting(Rules.RenderFailed.Id, "Only an export shows whether Ten can draw each formula and diagram. Read its warnings.");
    }
}
