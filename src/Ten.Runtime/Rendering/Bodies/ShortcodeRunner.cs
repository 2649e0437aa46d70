using System.Reflection;
using Scriban.Runtime;
using Ten.Content.Declarations;
using Ten.Content.Markdown;
using Ten.Content.Routing;
using Ten.Content.Shortcodes;
using Ten.Content.TemplateFiles;
using Ten.Content.Templates.Views;
using Ten.Content.Values;
using Ten.CSharp;
using Ten.Engines;
using Ten.Rendering.Templates;

namespace Ten.Rendering.Bodies;

/// <summary>Runs one shortcode of a page: a template, a method of the site's C#, or <c>include</c>.</summary>
internal sealed class ShortcodeRunner(RenderJob job, PageEntry page, PlaceFinder placeOf)
{
    /// <param name="body">The HTML between its tags.</param>
    public string Run(ShortcodeTag tag, string body)
    {
        var html = Shortcode.Find(job.Site, tag.Name) switch
        {
            null => null,
            { Template: { } template } => RenderTemplate(template, tag, body),
            { Method: { } method } => Call(method, tag, body),
            _ => Include(tag),
        };
        if (html is not null && tag.Name == "figure" && job.Media.Images is { } images)
            return images.MakeResponsive(job, html, page.Document.File, placeOf(tag.Offset));
        return html ?? Markup.Escape(tag.Source);
    }

    private string RenderTemplate(SiteTemplate template, ShortcodeTag tag, string body)
    {
        var arguments = new ScriptObject(DataViews.KeyComparer);
        foreach (var argument in tag.Arguments)
            arguments[argument.Key] = argument is { IsQuoted: false, Value: "true" or "false" } ? argument.Value == "true" : argument.Value;
        return new TemplateEngine(job, page).RenderShortcode(template, arguments, body).TrimEnd('\n');
    }

    private string Call(CodeMethod described, ShortcodeTag tag, string body)
    {
        var code = job.SiteCode();
        var method = code.Program.Methods.Find<ShortcodeAttribute>(described);
        var arguments = Shortcode.Bind(described.Parameters, tag.ArgumentsAt(placeOf));

        object? ValueOf(ParameterInfo parameter)
        {
            if (parameter.ParameterType == typeof(Html)) return Html.Raw(body);
            if (typeof(Page).IsAssignableFrom(parameter.ParameterType)) return code.ObjectOf(page);
            return new ValueBinder(code, page).Argument(arguments[Names.Snake(parameter.Name ?? "")], parameter);
        }

        try
        {
            var result = code.Call(method.Name, () => SiteMethods.Invoke(method, [.. method.GetParameters().Select(ValueOf)]));
            return Html.Format($"{result}").ToString();
        }
        catch (SiteCodeFailure failure)
        {
            throw new RenderStopped(failure.On(page.Document.File, placeOf(tag.Offset), page.Url));
        }
    }

    private string? Include(ShortcodeTag tag)
    {
        var arguments = Shortcode.Bind(Inclusion.Parameters, tag.ArgumentsAt(placeOf));
        var (code, problem) = Inclusion.Read(arguments, page, job.Site.Table.Sources.Folders, job.ReadFile);
        if (problem is not null) job.Report(problem);
        if (code is null) return null;

        var name = arguments.Text("file") ?? "";
        var language = arguments.Text("lang") ?? (SitePath.Extension(name) is ['.', .. var extension] ? extension : SitePath.Name(name));
        var options = arguments.Entries.Where(entry => entry.Name is "title" or "hllines" or "linenos")
            .Select(entry => $" {entry.Key}=\"{(entry.Value as Scalar)?.Text.Replace('"', '\'')}\"");
        try
        {
            return job.Code.Code(code, FenceOptions.Parse(language + string.Concat(options)));
        }
        catch (RenderFailure failure)
        {
            job.Report(new Problem(Rules.RenderFailed, page.Document.File, placeOf(tag.Offset), $"This code cannot be rendered: {failure.Message}"));
            return null;
        }
    }
}
