namespace Ten.Content.Markdown;

/// <summary>Links that work on the author's machine alone. They have a scheme or a drive, so no other check follows them.</summary>
internal static class OwnDisk
{
    public static Problem? Check(Link link, SiteFile file)
    {
        var hasDrive = !link.IsWiki && link.Target is [>= 'a' and <= 'z' or >= 'A' and <= 'Z', ':', '\\' or '/' or '%', ..];
        if (!hasDrive && !link.Target.StartsWith("file:/", OrdinalIgnoreCase)) return null;
        var message = $"'{link.Target}' is on your own disk, where readers cannot reach it. "
            + "Copy the file beside the page, and link to its name.";
        return new Problem(Rules.LocalLink, file, link.Place, message);
    }
}
