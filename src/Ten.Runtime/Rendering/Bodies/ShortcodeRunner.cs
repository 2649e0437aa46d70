using System.Reflection;
using Ten.Content;
using Ten.Content.Declarations;
using Ten.Content.Markdown;
using Ten.Content.Schema;
using Ten.Content.Shortcodes;
using Ten.Content.Site.Includes;
using Ten.Content.TemplateFiles;
using Ten.Content.Values;
using Ten.CSharp;
using Ten.Engines;
using Ten.Rendering.Templates;

namespace Ten.Rendering.Bodies;

/// <summary>Runs one shortcode of a page: a template, a method of the site's C#, a part or <c>include</c>.</summary>
internal sealed class ShortcodeRunner(RenderJob job, BodySource source, PageBodyHost host)
{
    /// <param name="body">The HTML between its tags.</param>
    public string Run(ShortcodeTag tag, string body)
    {
        var html = Shortcode.Find(job.Site, tag.Name) switch
        {
            null => null,
            { Template: { } template } => RenderTemplate(template, tag, body),
            { Method: { } method } => Call(method, tag, body),
            { Part: { } part } => part.Write(new PartCall(tag, Bind(part.Parameters, tag), body, Host: host, Links: host, Words: host)),
            { IsApi: true } => job.LibraryOf(source.Page).Excerpt(Bind(ApiShortcode.Parameters, tag).Text("name")?.Trim() ?? "", source.Page),
            _ => Include(tag),
        };
        if (html is not null && tag.Name == "figure" && job.Media.Images is { } images)
            return images.MakeResponsive(job, html, source.File, source.PlaceOf(tag.Offset));
        if (html is not null && Shortcode.Find(job.Site, tag.Name)?.Part is HeroPart && html.StartsWith(HeroPart.WithPicture, Ordinal))
            return job.Media.Images?.MakeResponsive(job, html, source.File, source.PlaceOf(tag.Offset), HeroPart.Sizes) ?? html;
        return html ?? Markup.Escape(tag.Source);
    }

    private string RenderTemplate(SiteTemplate template, ShortcodeTag tag, string body) =>
        new TemplateEngine(job, source.Page).RenderShortcode(template, new ShortcodeArguments(tag, host), body).TrimEnd('\n');

    private MapValue Bind(EquatableArray<Field> parameters, ShortcodeTag tag) =>
        ShortcodeCall.Bind(parameters, tag.ArgumentsAt(source.PlaceOf));

    private string Call(CodeMethod described, ShortcodeTag tag, string body)
    {
        var code = job.SiteCode();
        var method = code.Program.Methods.Find<ShortcodeAttribute>(described);
        var arguments = Bind(described.Parameters, tag);

        object? ValueOf(ParameterInfo parameter)
        {
            if (parameter.ParameterType == typeof(Html)) return Html.Raw(body);
            if (typeof(Page).IsAssignableFrom(parameter.ParameterType)) return code.ObjectOf(source.Page);
            return new ValueBinder(code, source.Page).Argument(arguments[Names.Snake(parameter.Name ?? "")], parameter);
        }

        try
        {
            var result = code.Call(method.Name, () => SiteMethods.Invoke(method, [.. method.GetParameters().Select(ValueOf)]));
            return Html.Format($"{result}").ToString();
        }
        catch (SiteCodeFailure failure)
        {
            throw new RenderStopped(failure.On(source.File, source.PlaceOf(tag.Offset), source.Page.Url));
        }
    }

    private string IncludeMarkdown(ShortcodeTag tag, MapValue arguments)
    {
        const string Start = "<p>", End = "</p>";
        var html = host.Include(arguments, tag.Offset)?.TrimEnd('\n') ?? "";
        var isOneParagraph = html.StartsWith(Start, Ordinal) && html.IndexOf(End, Ordinal) == html.Length - End.Length;
        return tag.IsInSentence && isOneParagraph ? html[Start.Length..^End.Length] : html;
    }

    private string? Include(ShortcodeTag tag)
    {
        var arguments = Bind(Inclusion.Parameters, tag);
        if (Inclusion.IsMarkdown(arguments)) return IncludeMarkdown(tag, arguments);

        var (excerpt, problem) = Inclusion.For(source.Page, job.Site, job.ReadFile).Read(arguments, source.File);
        if (problem is not null) job.Report(problem);
        if (excerpt is null) return null;

        var options = arguments.Entries.Where(entry => entry.Name is "title" or "hllines" or "linenos")
            .Select(entry => $" {entry.Key}=\"{(entry.Value as Scalar)?.Text.Replace('"', '\'')}\"");
        if (arguments["lines"] is not null)
            options = options.Append(FormattableString.Invariant($" linenostart={excerpt.Lines[0].Number}"));
        try
        {
            return job.LibraryOf(source.Page).Code(excerpt.Text(), FenceOptions.Parse(Inclusion.LanguageOf(arguments) + string.Concat(options)), source.Page);
        }
        catch (RenderFailure failure)
        {
            job.Report(new Problem(Rules.RenderFailed, source.File, source.PlaceOf(tag.Offset),
                $"This code cannot be rendered: {failure.Message}"));
            return null;
        }
    }
}
