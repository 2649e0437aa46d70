using System.Reflection;
using Markdig.Renderers;
using Scriban.Runtime;
using Ten.Binding;
using Ten.Content.Code;
using Ten.Content.Markdown;
using Ten.Content.Markdown.Shortcodes;
using Ten.Content.Routing;
using Ten.Content.Templates.Views;
using Ten.Content.Values;
using Ten.Rendering.Templates;
using Ten.Rich;

namespace Ten.Rendering.Bodies;

/// <summary>Runs a page's shortcodes as its body is written. A closing tag takes back all that was written since its opening tag, as the shortcode's body.</summary>
internal sealed class ShortcodeWriter(RenderJob job, PageEntry page, StringBuilder html, PlaceFinder placeOf)
{
    private readonly Dictionary<ShortcodeTag, int> _open = [];

    /// <summary>True when not between the tags of a pair.</summary>
    public bool IsOutside => _open.Count == 0;

    public void Write(HtmlRenderer output, ShortcodeTag tag)
    {
        var shortcode = tag is { Fault: null, Escaped: null } ? Shortcode.Find(job.Site, tag.Name) : null;
        if (shortcode is null || !output.EnableHtmlForInline || (tag.IsClosing && (tag.Partner is null || !_open.ContainsKey(tag.Partner))))
        {
            output.WriteEscape(tag.Escaped ?? tag.Source);
        }
        else if (tag.Partner is null)
        {
            output.Write(Run(shortcode, tag, ""));
        }
        else if (tag.IsClosing && _open.Remove(tag.Partner, out var start))
        {
            var inner = html.ToString(start, html.Length - start);
            html.Length = start;
            output.Write(Run(shortcode, tag.Partner, inner.Trim('\n')));
        }
        else
        {
            _open[tag] = html.Length;
        }
    }

    private string Run(Shortcode shortcode, ShortcodeTag tag, string body)
    {
        if (shortcode.Template is { } template)
        {
            var arguments = new ScriptObject(DataViews.KeyComparer);
            foreach (var argument in tag.Arguments)
                arguments[argument.Key] = argument is { IsQuoted: false, Value: "true" or "false" } ? argument.Value == "true" : argument.Value;
            return new TemplateEngine(job, page).RenderShortcode(template, arguments, body).TrimEnd('\n');
        }
        var bound = Shortcode.Bind(shortcode.Parameters, tag.ArgumentsAt(placeOf));
        return (shortcode.Method is { } method ? Call(method, bound, body, tag) : Include(bound, tag)) ?? Markup.Escape(tag.Source);
    }

    private string Call(CodeMethod described, MapValue arguments, string body, ShortcodeTag tag)
    {
        var (snapshot, app) = (job.Snapshot, job.Snapshot.App);
        var method = app.Methods.Find<ShortcodeAttribute>(described);
        var binder = new ValueBinder(snapshot, page);
        try
        {
            var result = app.Within(snapshot, () => SiteCodeFailure.Guard(method.Name, () => method.Invoke(null, BindingFlags.DoNotWrapExceptions, null,
            [
                .. method.GetParameters().Select(parameter => parameter.ParameterType == typeof(Html) ? Html.Raw(body)
                    : typeof(Page).IsAssignableFrom(parameter.ParameterType) ? app.Objects.Of(page)
                    : binder.Argument(arguments[Names.Snake(parameter.Name ?? "")], parameter)),
            ], null)));
            return Html.Format($"{result}").ToString();
        }
        catch (SiteCodeFailure failure)
        {
            throw new RenderStopped(failure.On(page.Document.File, placeOf(tag.Offset), page.Url));
        }
    }

    private string? Include(MapValue arguments, ShortcodeTag tag)
    {
        var (code, problem) = Inclusion.Read(arguments, page, job.Snapshot.App.Layout.Folders, job.Snapshot.Boundary.Read);
        if (problem is not null) job.Report(problem);
        if (code is null) return null;
        var name = arguments.Text("file") ?? "";
        var language = arguments.Text("lang") ?? (SitePath.Extension(name) is ['.', .. var extension] ? extension : SitePath.Name(name));
        var options = arguments.Entries.Where(entry => entry.Name is "title" or "hllines" or "linenos")
            .Select(entry => $" {entry.Key}=\"{(entry.Value as Scalar)?.Text.Replace('"', '\'')}\"");
        try
        {
            return job.Snapshot.Bodies.Rich.Code(code, FenceOptions.Parse(language + string.Concat(options)));
        }
        catch (RenderFailure failure)
        {
            job.Report(new(Rules.RenderFailed, page.Document.File, placeOf(tag.Offset), $"This code cannot be rendered: {failure.Message}"));
            return null;
        }
    }
}
