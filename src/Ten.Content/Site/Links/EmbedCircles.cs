using Ten.Content.Markdown;
using Ten.Content.Routing;

namespace Ten.Content.Site.Links;

/// <summary>Finds an embed that would show itself. Two notes may well embed parts of one another that hold no embed.</summary>
internal static class EmbedCircles
{
    public static string Message(string target) =>
        $"The embed '{target}' leads in a circle: the text that it shows holds this embed again. Remove the '!', or embed a smaller part.";

    public static bool Closes(Link embed, PageEntry from, SiteModel site)
    {
        var seen = new HashSet<(string Source, Place Place)>();
        var waiting = new Stack<(Link Embed, PageEntry From)>([(embed, from)]);
        while (waiting.Count > 0)
        {
            var (link, page) = waiting.Pop();
            var resolved = site.Links.Resolve(link.Target, page, isWiki: true);
            if (resolved.Route?.Page is not { } found) continue;

            // An editor checks a newer text of the embedding page than the model has.
            var note = found.Source == from.Source ? from : found;
            foreach (var inner in note.Document.Links.Where(each => IsShown(each, resolved.Anchor)))
            {
                if (note == from && inner.Place == embed.Place) return true;
                if (seen.Add((note.Source, inner.Place))) waiting.Push((inner, note));
            }
        }
        return false;
    }

    private static bool IsShown(Link link, string? part) => link.IsEmbed && (part is null or "" || link.Within.Contains(part));
}
