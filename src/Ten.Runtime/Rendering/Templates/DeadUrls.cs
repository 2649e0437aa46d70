using Scriban.Syntax;
using Ten.Content.TemplateFiles;

namespace Ten.Rendering.Templates;

/// <summary>
/// Reports the calls of <c>get_url</c> that found nothing and that neither the compiler nor the export's link check can see.
/// </summary>
/// <param name="isRelative">True where names start from a page, so that the compiler could not follow them.</param>
internal sealed class DeadUrls(TemplateEngine engine, bool isRelative)
{
    private readonly List<(string Url, Problem Problem)> _found = [];

    /// <param name="typed">Null if the call was given null.</param>
    public void Note(string? typed, string url)
    {
        if (engine.CurrentNode is not { } call || SiteTemplate.FileOf(call.Span) is not { Area: not Area.Theme } file) return;
        var place = SiteTemplate.PlaceOf(call.Span);
        if (typed is null)
        {
            var message = $"'get_url' in line {place.Line} of '{file}' is given null for this page, and writes nothing. "
                + "Set the value, or test it with 'if'.";
            var problem = engine.Job.Route.Source is { } page ? Warning(page, Place.Start, message) : Warning(file, place, message);
            if (IsWritten(call)) engine.Job.Report(problem);
            return;
        }

        var isLiteral = call is ScriptFunctionCall { Arguments: [ScriptLiteral] } or { Parent: ScriptPipeCall { From: ScriptLiteral } };
        if (isLiteral && (!isRelative || typed[0] is '/' or '@')) return;
        _found.Add((url, Warning(file, place, $"'get_url' finds no page or file '{typed}'. Correct the name, or add the file.")));
    }

    /// <summary>A URL that was only the start of a longer one is no mistake, and one in a link is the export's to report.</summary>
    public void Report(string html)
    {
        if (_found.Count == 0) return;
        var links = engine.IsPlainText ? [] : HtmlScanner.Scan(html).Select(attribute => attribute.Value).ToHashSet();
        foreach (var (url, problem) in _found)
        {
            var path = Urls.Decode(url[engine.Job.Site.BaseUrl.Path.Length..]);
            if (!links.Contains(url) && !engine.Job.Site.Routes.All.Any(route => route.Url.StartsWith(path, Ordinal)))
                engine.Job.Report(problem);
        }
        _found.Clear();
    }

    private static bool IsWritten(ScriptNode call) =>
        call.Parent is ScriptExpressionStatement || (call.Parent is ScriptPipeCall pipe && ReferenceEquals(pipe.To, call) && IsWritten(pipe));

    private static Problem Warning(SiteFile file, Place place, string message) =>
        new(Rules.BrokenLink, file, place, message) { Severity = Severity.Warning };
}
