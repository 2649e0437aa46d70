using System.Text.RegularExpressions;

namespace Ten.Content.Markdown;

/// <summary>Finds the files that a body's comments name, so that a picture which its author took out stays back too.</summary>
internal static class HiddenTargets
{
    // A comment is not parsed, so this looks for the target of a link, a wikilink, a definition, an attribute or an argument.
    private static readonly Regex Target = new(
        @"\]\(\s*<(?<target>[^<>\n]+)>|\]\(\s*(?<target>[^\s()]+)|\[\[(?<target>[^\[\]|#\\\n]+)|\]:[ ]*(?<target>\S+)"
        + @"|[= ](?:""(?<target>[^""\n]+)""|'(?<target>[^'\n]+)')|=(?<target>[^\s""'<>]+)");

    public static EquatableArray<string> In(Body body)
    {
        var typed = body.AsTyped ?? body;
        var ofHtml = body.Text.Contains("<!--") || body.Text.Contains("]:") ? HiddenText.In(body) : [];
        var ofObsidian = body.AsTyped is null ? [] : Comments.In(typed).Select(comment => (comment.Start, comment.End));
        return
        [
            .. ofHtml.Concat(ofObsidian)
                .SelectMany(hidden => Target.Matches(typed.Text.Substring(hidden.Start, hidden.End - hidden.Start)).Cast<Match>())
                .Select(match => match.Groups["target"].Value.Trim())
                .Where(target => !Urls.IsExternal(target) && SitePath.Extension(Urls.Split(target).Path) is not ("" or ".md" or ".html"))
                .Distinct(),
        ];
    }
}
