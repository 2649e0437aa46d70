using Ten.Import.Markup;
using Ten.Import.Scripts;

namespace Ten.Import.Docusaurus;

/// <summary>Finds the elements and the expressions in MDX.</summary>
internal static class JsxTags
{
    /// <summary>The name of a tag that stands for an expression in braces.</summary>
    public const string Expression = "{}";

    /// <param name="valueOf">Gives an attribute's expression as text.</param>
    public static List<Tag> In(string text, string mask, Func<string, string> valueOf)
    {
        var tags = new List<Tag>();
        var start = Pattern.Of(@"(?<!\\)(\{|<(?<closing>/)?(?<name>[A-Za-z][\w.-]*)(?=[\s/>]))");
        for (var match = start.Match(mask); match.Success;)
        {
            var tag = match.Has("name") ? Element(text, match, valueOf) : Braces(text, match.Index);
            if (tag is not null) tags.Add(tag);
            match = start.Match(mask, tag?.End ?? match.End());
        }
        return tags;
    }

    private static Tag? Braces(string text, int start) => ScriptText.EndOfBraces(text, start) switch
    {
        < 0 => null,
        var end => new Tag(start, end, Expression, TagKind.Whole, [("0", text[(start + 1)..(end - 1)])]),
    };

    private static Tag? Element(string text, Match opening, Func<string, string> valueOf)
    {
        const string Given = @"""(?<value>[^""]*)""|'(?<value>[^']*)'|(?<braces>\{)";
        var part = Pattern.Of($@"\G\s*((?<end>/?>)|(?<braces>\{{)|(?<name>[\w:-]+)(\s*=\s*({Given}))?)");
        var arguments = new List<(string, string)>();
        for (var match = part.Match(text, opening.End()); match.Success;)
        {
            if (match.Has("end"))
            {
                var kind = opening.Has("closing") ? TagKind.Closing : match.Part("end") == ">" ? TagKind.Opening : TagKind.Whole;
                return new Tag(opening.Index, match.End(), opening.Part("name"), kind, arguments);
            }
            var end = match.Has("braces") ? ScriptText.EndOfBraces(text, match.End() - 1) : match.End();
            if (end < 0) return null;
            var value = match.Has("braces")
                ? valueOf(text[match.End()..(end - 1)])
                : match.Has("value") ? System.Net.WebUtility.HtmlDecode(match.Part("value")) : "true";
            if (match.Has("name")) arguments.Add((match.Part("name"), value));
            match = part.Match(text, end);
        }
        return null;
    }
}
