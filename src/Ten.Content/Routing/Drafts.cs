using Ten.Content.Documents;

namespace Ten.Content.Routing;

/// <summary>What a page's front matter says of whether it is published.</summary>
internal static class Drafts
{
    public static bool Says(Document document, SiteSources sources)
    {
        var isDraft = document.FrontMatter.Flag("draft") ?? sources.Config.Defaults.For(document.Source).Flag("draft") ?? false;
        var isHeldBack = sources is { Now: { } now, Config.Publishing.Scheduled: true } && !Schedule.Of(document, sources.Config).Holds(now);
        return isDraft || isHeldBack;
    }
}
