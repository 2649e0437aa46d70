using Ten.Content.Documents;
using Ten.Content.Schema;
using Ten.Content.Settings;
using Ten.Content.Values;

namespace Ten.Content.Routing;

/// <summary>What a page's front matter says of whether it is published.</summary>
internal static class Drafts
{
    public static bool Says(Document document, SiteSources sources)
    {
        var isDraft = document.FrontMatter.Flag("draft") ?? sources.Config.Defaults.For(document.Source).Flag("draft") ?? false;
        return isDraft || (sources.Now is { } now && !Schedule.Of(document, sources.Config).Holds(now));
    }
}

/// <summary>When a page is published, in a site with <c>[publishing] scheduled</c>.</summary>
internal sealed record Schedule(DateTimeOffset? From, DateTimeOffset? Until)
{
    public static Schedule Of(Document document, SiteConfig config)
    {
        var fields = new Fields(document, config, isIndex: false);
        DateTimeOffset? DateOf(Field key) => fields.Own.Text(key.Key) is { } text ? Dates.Parse(text) : null;

        var name = SitePath.Stem(fields.NeutralSource);
        var isIndex = name is "index" or "_index";
        var inName = SourceTree.SplitDate(isIndex ? SitePath.Name(SitePath.Folder(document.Source)) : name).Day;
        return new Schedule(From: DateOf(FeatureKeys.PublishDate) ?? fields.DateOr(inName), Until: DateOf(FeatureKeys.ExpiryDate));
    }

    public bool Holds(DateTimeOffset now) => !(now < From) && !(now >= Until);
}
