namespace Ten.Import.Writing;

/// <summary>Writes <c>IMPORT.md</c>.</summary>
internal static class Report
{
    private sealed record Item(Topic Topic, string Message, string File, int Line)
    {
        public string Place => Line > 0 ? $"`{File}:{Line}`" : $"`{File}`";
    }

    public static string Summary(OldSite site, KeptUrls urls) =>
        $"Pages imported: {site.Pages.Count(page => page.Source is not null)}. URLs kept: {urls.Kept.Count} of {urls.Total}.";

    public static string Write(OldSite site, KeptUrls urls, IEnumerable<Problem> problems)
    {
        foreach (var path in site.Source.Outside)
            site.NoteOld(Topic.Dropped, path, "This leads outside the site's repository, and was not read.");
        var noted = Locate(site).ToList();
        var places = noted.Where(item => item.Topic == Topic.Markup).Select(item => item.Place).ToHashSet();
        var found = problems.Select(problem => new Item(TopicOf(problem), Describe(problem), $"{problem.File}", problem.Place.Line));
        var items = noted.Concat(found.Where(item => item.Topic != Topic.Markup || !places.Contains(item.Place)))
            .Distinct().ToLookup(item => item.Topic);

        var text = new StringBuilder().Append(CultureInfo.InvariantCulture, $"""
            # Import from {site.Generator}

            {Summary(site, urls)} Those are recorded in `urls.lock`.
            What is left for you follows, most important first. A path that starts with `(old)` is in the old site.

            """);
        foreach (var topic in Enum.GetValues<Topic>())
        {
            var lost = topic == Topic.Urls ? urls.Lost : [];
            if (!items.Contains(topic) && lost.Count == 0) continue;
            text.Append("\n## ").Append(Heading(topic)).Append("\n\n");
            foreach (var same in lost.GroupBy(url => WhyLost(url, site)))
                text.Append("- ").Append(same.Key).Append('\n').AppendJoin("", same.Select(url => $"  - `{url}`\n"));
            foreach (var same in items[topic].OrderBy(item => item.File, StringComparer.Ordinal)
                .ThenBy(item => item.Line).GroupBy(item => item.Message))
            {
                if (same.Count() == 1) text.Append("- ").Append(same.First().Place).Append(": ").Append(same.Key).Append('\n');
                else text.Append("- ").Append(same.Key).Append('\n').AppendJoin("", same.Select(item => $"  - {item.Place}\n"));
            }
        }
        return text.ToString();
    }

    private static string WhyLost(string url, OldSite site) => url.Matches(@"\.(xml|atom|rss)$") switch
    {
        false => "These lead nowhere now. Add a page there, or an alias.",
        _ when !Urls.IsWeb(site.Settings.Values.GetValueOrDefault("base_url").AsText() ?? "") =>
            "Feeds need the site's address. Set `base_url` in `site.toml`, and record them with `dotnet run -- urls`.",
        _ => "Ten has no feed at these URLs, and feed readers follow no redirect page. If they have readers, let your host redirect them.",
    };

    private static IEnumerable<Item> Locate(OldSite site)
    {
        // The second note of one quote is about its second occurrence.
        var searched = new Dictionary<(string File, string Quote), int>();
        Item? Find(Note note, string file, string? text)
        {
            if (note.Quote?.Trim().Split('\n')[0] is not { } quote || text is null) return null;
            var at = text.IndexOf(quote, searched.GetValueOrDefault((file, quote)), Ordinal);
            if (at < 0) at = text.IndexOf(quote, Ordinal);
            if (at < 0) return null;
            searched[(file, quote)] = at + 1;
            return new Item(note.Topic, note.Message, file, text.AsSpan(0, at).Count('\n') + 1);
        }

        foreach (var note in site.Notes)
        {
            if (note.Page is { } page)
            {
                var file = "content/" + page.Target;
                yield return Find(note, file, page.Text) ?? Find(note, "(old) " + page.Source, page.Original?.Text)
                    ?? new Item(note.Topic, note.Message, file, 1);
                continue;
            }
            var name = note.IsInOldSite ? "(old) " + note.File : note.File ?? "";
            var text = note.Quote is null ? null : note.IsInOldSite ? site.Source.Read(note.File ?? "").Text : SiteToml.Write(site);
            yield return Find(note, name, text) ?? new Item(note.Topic, note.Message, name, 0);
        }
    }

    // Without what differs from page to page, one cause is one entry.
    private static string Describe(Problem problem) =>
        $"{problem.Rule.Id}: "
            + Code(problem.OneLine.Replace($"'{problem.File}' has", "The page has").Swap(" (Its anchors are|It has no anchors).*", ""));

    // A diagnostic quotes markup, which a Markdown viewer would hide.
    private static string Code(string message) => message.Swap(@"(?<=^|\s)'(?<quote>[^`]+?)'(?=[\s.,:;?]|$)", "`${quote}`");

    private static Topic TopicOf(Problem problem) => problem.Rule.Id switch
    {
        "TEN003" => Topic.Urls,
        "TEN009" => Topic.Settings,
        "TEN010" or "TEN015" => Topic.Unreadable,
        "TEN001" or "TEN002" or "TEN004" or "TEN006" => Topic.Links,
        _ => problem.File.Area == Area.Config ? Topic.Settings : Topic.Markup,
    };

    private static string Heading(Topic topic) => topic switch
    {
        Topic.Urls => "URLs that are lost or were claimed twice",
        Topic.Unreadable => "Pages that could not be read",
        Topic.Hidden => "Drafts and other hidden texts",
        Topic.Markup => "Markup that is not converted",
        Topic.Shortcodes => "Shortcodes to finish",
        Topic.Links => "Links that lead nowhere",
        Topic.Copies => "Copies that no longer follow their source",
        Topic.Dropped => "What was left out",
        _ => "Templates and settings",
    };
}
