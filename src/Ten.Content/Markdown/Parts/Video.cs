using Ten.Content.Schema;

namespace Ten.Content.Markdown;

internal sealed class VideoPart() : Part("video", "A player for a video file.", BodyUse.None, Fields)
{
    private static Field[] Fields =>
    [
        new("src", FieldType.Link, "The video file.") { Required = true },
        new("poster", FieldType.Link, "The picture that is shown until it plays."),
        new("title", FieldType.Text, "The player's name, for screen readers."),
        new("caption", FieldType.Text, "A line of Markdown beneath it."),
        new("subtitles", FieldType.Link, "A .vtt file in the page's language."),
        new("autoplay", FieldType.Flag, "Starts at once, without sound."),
        new("loop", FieldType.Flag, "Starts again at its end."),
        new("muted", FieldType.Flag, "Starts without sound."),
    ];

    public override string Write(PartCall call)
    {
        bool IsOn(string key) => call.Arguments.Flag(key) ?? false;
        var html = new StringBuilder("<video class=\"ten-video\" controls playsinline preload=\"metadata\"");
        html.Append(call.LinkAttribute("src", "src")).Append(call.LinkAttribute("poster", "poster"));
        if (call.Escaped("title") is { Length: > 0 } title) html.Append($" aria-label=\"{title}\"");
        if (IsOn("autoplay")) html.Append(" autoplay");
        if (IsOn("loop")) html.Append(" loop");

        // Browsers start no video by itself that has sound.
        if (IsOn("muted") || IsOn("autoplay")) html.Append(" muted");
        html.Append('>');
        if (call.LinkAttribute("src", "subtitles") is { Length: > 0 } track)
            html.Append($"<track kind=\"captions\"{track} srclang=\"{Markup.Escape(call.Words.Language)}\">");
        html.Append("</video>");

        return call.Arguments.Text("caption") is { Length: > 0 } caption
            ? $"<figure>{html}<figcaption>{call.Host.Caption(caption, call.Tag.Offset)}</figcaption></figure>"
            : html.ToString();
    }
}
