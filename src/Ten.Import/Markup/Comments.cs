namespace Ten.Import.Markup;

/// <summary>Comments that the old generator did not publish. Ten would publish an HTML comment, so they are left out.</summary>
internal static class Comments
{
    /// <summary>Matches an HTML comment other than the mark that ends a summary.</summary>
    public const string Html = @"<!--(?!\s*more\s*-->)[\s\S]*?-->";

    public static void NoteDropped(OldSite site, Page page, string comment) =>
        site.Note(Topic.Dropped, page, comment, "A comment that was never published was left out.");

    public static string Drop(string text, string pattern, Page page, OldSite site)
    {
        if (!text.Matches(pattern)) return text;
        var comments = Prose.Mask(text, indented: true).FindAll(pattern);
        return Calls.Rewrite(text, comments.Select(comment => new Tag(comment.Index, comment.End(), "", TagKind.Whole, [])), call =>
        {
            var isForLinter = call.Opening.Matches("prettier-|markdownlint|cspell|vale ");
            if (!isForLinter) NoteDropped(site, page, call.Opening);
            return Piece.Nothing;
        });
    }
}
