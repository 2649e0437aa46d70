using System.Text.RegularExpressions;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Ten.Content.Documents;
using Ten.Content.Markdown;
using Ten.Content.Schema;
using Ten.Content.Shortcodes;
using Ten.LanguageServer.Keys;

namespace Ten.LanguageServer.Features;

/// <summary>
/// Completes links, anchors, callouts and shortcodes in Markdown. What is half typed does not parse, so it goes by the text before
/// the cursor.
/// </summary>
internal static partial class BodyCompletion
{
    /// <summary>How far back a link or tag may start, which keeps a line of any length quick.</summary>
    private const int Reach = 500;

    public static CompletionList? At(Cursor cursor)
    {
        if (cursor.Site.PageOf(cursor.File) is not { Document.IsMarkdown: true }) return null;
        var before = cursor.Before is { Length: > Reach } line ? line[^Reach..] : cursor.Before;
        var found = InXref(cursor, before) ?? InShortcode(cursor, before) ?? InLink(cursor, before) ?? InCallout(before);
        if (found is not var (typed, suggestions) || IsInCode(cursor)) return null;
        return Suggestion.List(suggestions, typed, cursor.RangeOf(cursor.Offset - typed.Length, cursor.Offset));
    }

    private static (string Typed, IEnumerable<Suggestion> Suggestions)? InXref(Cursor cursor, string before) =>
        cursor.Site.Model.References.AreOn && Xref().Match(before) is { Success: true, Groups: [_, { Value: var typed }] }
            ? (typed, SymbolNames.For(cursor.Site.Model.References.Of(cursor.Page), typed))
            : null;

    private static (string Typed, IEnumerable<Suggestion> Suggestions)? InLink(Cursor cursor, string before)
    {
        if (cursor.Site.Model.Config.Reading.Markdown.Wikilinks && Wikilink().Match(before) is { Success: true, Groups: [_, { Value: var name }] })
            return (name, LinkTargets.For(cursor, name, LinkTargets.Style.Wiki));
        if (Link().Match(before) is not { Success: true, Groups: var groups }) return null;
        var typed = groups["typed"].Value;
        return (typed, LinkTargets.For(cursor, typed, groups["image"].Success ? LinkTargets.Style.Image : LinkTargets.Style.Path));
    }

    private static (string Typed, IEnumerable<Suggestion> Suggestions)? InShortcode(Cursor cursor, string before)
    {
        var site = cursor.Site;
        if (Tag().Match(before) is not { Success: true, Groups: var groups }) return null;
        var (name, typed) = (groups["name"].Value, groups["typed"].Value);
        if (!groups["typed"].Success)
        {
            Suggestion Describe(string each) => new(each, CompletionKind.Function, "shortcode", Shortcode.Find(site.Model, each)?.Doc);
            return (name, Shortcode.NamesIn(site.Model).Select(Describe));
        }

        if (groups["key"].Value == "file" && Shortcode.Find(site.Model, name) is { IsInclude: true })
            return (typed, IncludeTargets.For(cursor, typed));

        var parameters = ShortcodeParameters.Of(site, name);
        if (groups["key"].Success)
        {
            return (typed, parameters.Find(groups["key"].Value) is not { } parameter ? []
                : KeyContext.Single(parameter.Type).Kind == FieldKind.Link ? LinkTargets.For(cursor, typed, LinkTargets.Style.Path) : KeyCompletion.Choices(parameter));
        }
        var given = groups["given"].Captures.Select(capture => Names.Key(capture.Value)).ToList();
        return (typed, parameters.Fields.Where(field => !given.Exists(field.Matches))
            .Select(field => new Suggestion(field.Key, CompletionKind.Property, Hovers.TypeOf(field), field.Doc) { Insert = field.Key + "=", Rank = field.Required ? 0 : 1 }));
    }

    private static (string Typed, IEnumerable<Suggestion> Suggestions)? InCallout(string before) =>
        Callout().Match(before) is { Success: true, Groups: [_, { Value: var typed }] }
            ? (typed, CalloutFeature.PlainKinds.Select(kind => new Suggestion(kind, CompletionKind.Property, "callout")))
            : null;

    private static bool IsInCode(Cursor cursor)
    {
        if (ParsedBody.Of(cursor.Text, cursor.Site) is not var (body, start)) return false;
        var at = cursor.Offset - start;
        // An unclosed fence's span need not reach the end of the text, but its lines do.
        return body.Document.Descendants().Any(node => node switch
        {
            CodeInline => node.Span.Start < at && at <= node.Span.End,
            CodeBlock { Lines.Count: > 0 } code => code.Span.Start <= at && at <= code.Lines.Lines[code.Lines.Count - 1].Slice.End + 1,
            _ => false,
        });
    }

    [GeneratedRegex("""
        ( ((?<image>!)\[[^\[\]]*)? \]\( <?     # an inline link or image
        | ^\ {0,3} \[ [^\]^] [^\]]* \]: \s*    # a reference's definition
        | \b (href|(?<image>src)) = ["']       # raw HTML
        ) (?<typed>[^\s()<>"']*) $
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Link();

    [GeneratedRegex("""(?:[<("]xref:|\{\{<\s*api\s+(?:name=)?")([\w.{},(]*)$""")]
    private static partial Regex Xref();

    [GeneratedRegex(@"> *\[!(\w*)$")]
    private static partial Regex Callout();

    [GeneratedRegex(@"\[\[([^\[\]|]*)$")]
    private static partial Regex Wikilink();

    [GeneratedRegex("""
        \{\{< \s* /? (?<name>[\w/-]*)
        ( ( \s+ ((?<given>[\w-]+)=)? ("[^"]*" | '[^']*' | [^\s"'=>]+) )*    # the finished arguments
          \s+ ( (?<key>[\w-]+)= ["']? (?<typed>[^\s"'>]*) | (?<typed>[\w-]*) )
        )? $
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Tag();
}
