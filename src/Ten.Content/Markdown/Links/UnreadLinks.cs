using System.Text.RegularExpressions;
using Markdig.Helpers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <summary>Finds what was meant as a link or an image, and would be published with its brackets.</summary>
internal static class UnreadLinks
{
    private static readonly Regex Label = new(@"\G\]\[(?<label>[^\[\]^][^\[\]]{0,200})?\](?![(\[])");

    // Indexes, citations and the classes of a regular expression stand side by side in prose too.
    private static readonly Regex NoLinkText = new(@"^(.?|[\d\s,.–-]+|\^.*|\S*(a-z|A-Z|0-9|a-f|1-9)\S*)$");

    private static readonly Regex SpacedTarget =
        new(@"\G\]\((?<target>[^\s()<>{}""]+( +[^\s()<>{}""]+| *\([^()\n]*\)[^\s()<>{}""]*)+)( +""[^""\n]*"")?\)");
    private static readonly Regex FileName = new(@"\.[A-Za-z][A-Za-z0-9]{1,9}([#?].*)?$|^(https?://|\.{0,2}/|#)");
    private static readonly Regex Size = new(@" =\d*x\d*$");

    public static void Check(Body body, Outline outline)
    {
        foreach (var at in SourceText.Find(body.Text, "][")) CheckReference(body, at, outline);

        HashSet<int>? linkEnds = null;
        foreach (var at in SourceText.Find(body.Text, "]("))
        {
            if (!HasSpace(body.Text, at)) continue;
            linkEnds ??= [.. body.All<LinkInline>().Select(link => link.Span.End)];
            var match = SpacedTarget.Match(body.Text, at, Math.Min(400, body.Text.Length - at));
            if (match.Success && !linkEnds.Contains(at + match.Length - 1)) CheckTarget(body, match, outline);
        }
    }

    private static bool HasSpace(string text, int at)
    {
        var end = text.IndexOfAny([' ', ')', '\n'], at);
        return end >= 0 && text[end] == ' ';
    }

    private static void CheckReference(Body body, int at, Outline outline)
    {
        var match = Label.Match(body.Text, at);
        if (!match.Success || SourceText.OpeningBracket(body.Text, at) is not { } start) return;

        var isImage = body.Text[start] == '!';
        var textStart = start + (isImage ? 2 : 1);
        var text = body.Text.Substring(textStart, at - textStart);
        var typed = match.Groups["label"];
        var label = Regex.Replace(typed.Success ? typed.Value : text, @"\s*\n[\s>]*|\s+", " ").Trim();
        if (label.Length == 0 || body.Document.ContainsLinkReferenceDefinition(label)) return;

        var before = SourceText.CharAt(body.Text, start - 1);
        var isIndex = before.IsAlphaNumeric() || before is ']' or ')';
        if (!isImage && (isIndex || NoLinkText.IsMatch(text))) return;
        if (!body.Verbatim.IsMarkdown(at) || !body.Verbatim.IsMarkdown(start)) return;

        // Tags such as [RFC][PATCH] head the subject of a mail.
        var labels = body.All<LinkReferenceDefinition>().ConvertAll(definition => definition.Label ?? "");
        if (labels.Count == 0 && text.Any(char.IsUpper) && label.Any(char.IsUpper) && !(text + label).Any(char.IsLower)) return;

        var close = Spelling.Closest(label, labels);
        var otherwise = $"Add a line '[{label}]: ' with the target after a blank line, or write \\[ if it is no link.";
        outline.Report(
            Rules.UndefinedReference,
            outline.At(start, at + match.Length - start),
            $"The reference '{label}' has no definition, so the link would be published as text. {Spelling.Remedy(close, otherwise)}",
            close is not null && typed.Success ? new Fix(outline.At(typed.Index, typed.Length), close) : null);
    }

    private static void CheckTarget(Body body, Match match, Outline outline)
    {
        if (SourceText.OpeningBracket(body.Text, match.Index) is not { } start || !body.Verbatim.IsMarkdown(match.Index)) return;
        var target = match.Groups["target"];
        if (body.Text[start] != '!' && !FileName.IsMatch(target.Value)) return;

        var place = outline.At(start, match.Index + match.Length - start);
        if (Size.IsMatch(target.Value))
        {
            outline.Report(Rules.ForeignMarkup, place,
                "A size after an image's target is not read, so the image would be published as text. "
                + "Write ![text](a.png){width=300}, with attributes = true under [markdown].");
            return;
        }
        var message = "A target with a space makes no link or image, so this would be published as text. "
            + "Put the target in angle brackets, as in (<my pot.png>), or write %20 for each space.";
        outline.Report(Rules.ForeignMarkup, place, message, new Fix(outline.At(target.Index, target.Length), $"<{target.Value}>"));
    }
}
