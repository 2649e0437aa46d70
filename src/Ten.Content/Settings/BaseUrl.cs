namespace Ten.Content.Settings;

/// <summary>Where a site is published.</summary>
/// <param name="Origin">Scheme and host in ASCII, or empty when only a path is known.</param>
/// <param name="Path">Encoded, with no trailing slash: "/shop", or empty at the root.</param>
internal sealed record BaseUrl(string Origin, string Path)
{
    public const string Expected = "a web address such as https://example.org/ or a path such as /docs/, without a query or fragment";

    public static BaseUrl? Parse(string? text)
    {
        text = text?.Trim();
        if (text is null || text.IndexOfAny(['?', '#', '\\']) >= 0) return null;
        if (Urls.IsWeb(text))
        {
            return Hosts.InAscii(new Uri(text)) is { UserInfo: "" } uri
                ? new BaseUrl(Origin: uri.GetLeftPart(UriPartial.Authority), Path: Clean(uri.AbsolutePath))
                : null;
        }
        return (text.Length == 0 || text.StartsWith('/')) && Urls.Escapes(Urls.Decode(text)) is null ? new("", Clean(text)) : null;
    }

    public override string ToString() => Origin + Path;

    private static string Clean(string path) =>
        Urls.Encode(string.Concat(Urls.Decode(path).Split('/').Where(name => name.Length > 0).Select(name => "/" + name)));
}
