using Markdig.Helpers;
using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Markdown;

/// <summary>A frame that holds only a link to the player. So no script is needed, and no other host is asked before the click.</summary>
internal sealed class YouTubePart() : Part("youtube", "A YouTube player, which asks no other host until it is clicked.",
    BodyUse.None, Fields)
{
    private const string Style = "html,body,a{height:100%;margin:0;box-sizing:border-box}"
        + "a{display:grid;place-content:center;gap:.75em;padding:1em;outline-offset:-6px;"
        + "background:#1d1f24;color:#fff;font:1rem system-ui,sans-serif;text-align:center;text-decoration:none}"
        + "svg{margin:auto;width:4em}a:hover svg{scale:1.1}";

    private const string Button = "<svg viewBox='0 0 64 64' aria-hidden='true'>"
        + "<circle cx='32' cy='32' r='32' fill='#d21f1f'/><path d='M25 19v26l22-13z' fill='#fff'/></svg>";

    private static Field[] Fields =>
    [
        new("id", FieldType.Text, "What follows v= in the video's address.") { Required = true },
        new("title", FieldType.Text, "Shown until it plays."),
        new("start", FieldType.Count, "The second to start at."),
    ];

    public override (Value At, string Message)? Refusal(MapValue arguments)
    {
        if (arguments["id"] is not Scalar id || (id.Text.Length > 0 && id.Text.All(c => c.IsAlphaNumeric() || c is '_' or '-')))
            return null;
        return (id, $"'{id.Text}' is no video's id. Give only what follows v= or youtu.be/ in its address, and a time as start=30.");
    }

    public override string Write(PartCall call)
    {
        var start = call.Arguments.Count("start") is > 0 and var seconds ? FormattableString.Invariant($"&start={seconds}") : "";
        var player = $"https://www.youtube-nocookie.com/embed/{Uri.EscapeDataString(call.Arguments.Text("id") ?? "")}?autoplay=1{start}";
        var title = call.Escaped("title") is { Length: > 0 } given ? given : Markup.Escape(call.Words.Word("play_video"));

        // The player refuses to start for a page that does not say which site it is.
        var page = $"<!doctype html><html lang='{Markup.Escape(call.Words.Language)}'><title>{title}</title><style>{Style}</style>"
            + $"<a href='{Markup.Escape(player)}' referrerpolicy='strict-origin-when-cross-origin'>{Button}{title}</a>";
        return $"<iframe class=\"ten-youtube\" title=\"{title}\" width=\"640\" height=\"360\" "
            + "allow=\"autoplay *; encrypted-media *; fullscreen *; picture-in-picture *\" "
            + $"srcdoc=\"{Markup.Escape(page)}\"></iframe>";
    }
}
